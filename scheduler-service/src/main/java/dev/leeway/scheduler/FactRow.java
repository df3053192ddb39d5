package dev.leeway.scheduler;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.events.EventType;
import dev.leeway.events.Json;
import dev.leeway.events.views.FactView;
import dev.leeway.messaging.store.Row;
import dev.leeway.messaging.store.Site;
import dev.leeway.messaging.store.Texts;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

/** A fact. Its id is that of the event that first reported it. */
@Entity
@Table(name = "facts")
class FactRow extends Row {
    String type;
    String report;
    String author;
    Instant reportedAt;
    String summary;
    boolean withdrawn;

    FactRow() {}

    FactRow(Site site, Records.Fact fact) {
        super(site, fact.id().toString());
        type = EventType.of(fact.report()).id();
        report = Json.text(fact.report());
        author = Texts.storable(fact.by());
        reportedAt = fact.time();
        summary = Texts.storable(fact.summary());
        withdrawn = fact.withdrawn();
    }

    Records.Fact fact() {
        return new Records.Fact(
                UUID.fromString(id),
                Json.read(report, EventType.named(type).payload()),
                author,
                reportedAt,
                summary,
                withdrawn);
    }

    FactView view() {
        return new FactView(
                UUID.fromString(id),
                site,
                type,
                Json.read(report, JsonNode.class),
                author,
                reportedAt,
                summary,
                withdrawn);
    }
}
