package dev.leeway.scheduler;

import dev.leeway.events.Names;
import dev.leeway.events.views.RecordLine;
import dev.leeway.messaging.store.Row;
import dev.leeway.messaging.store.Site;
import dev.leeway.messaging.store.Texts;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A line of the record. */
@Entity
@Table(name = "changes")
class ChangeRow extends Row {
    Instant changedAt;
    String kind;
    String author;
    String summary;

    @Nullable
    String before;

    @Nullable
    String after;

    String reason;

    /** All of the line and its site's name, as searches compare them. */
    String search;

    ChangeRow() {}

    ChangeRow(
            Site site,
            Instant time,
            String kind,
            String by,
            String summary,
            @Nullable String before,
            @Nullable String after,
            String reason) {
        super(site, site.nextRowId());
        this.changedAt = time;
        this.kind = kind;
        this.author = Texts.storable(by);
        this.summary = Texts.storable(summary);
        this.before = before == null ? null : Texts.storable(before);
        this.after = after == null ? null : Texts.storable(after);
        this.reason = Texts.storable(reason);
        this.search = Texts.folded(String.join(
                "\n",
                Names.path(site.name()),
                kind,
                by,
                summary,
                Objects.toString(before, ""),
                Objects.toString(after, ""),
                reason));
    }

    RecordLine view() {
        return new RecordLine(changedAt, site, kind, author, summary, before, after, reason);
    }
}
