package dev.leeway.messaging.store;

import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.util.List;

/**
 * A row of one of a service's own tables. It is written with its site's state, replaces the row with the same id, and is
 * deleted with its timeline.
 */
@MappedSuperclass
public abstract class Row {
    @Id
    protected String id = "";

    protected String timeline = "";
    protected String site = "";

    protected Row() {}

    protected Row(Site site, String id) {
        this.id = id;
        this.timeline = site.timeline();
        this.site = site.name();
    }

    public String id() {
        return id;
    }

    /** The rows that are written with this one. Their table must have the database delete them with it. */
    protected List<Row> parts() {
        return List.of();
    }

    boolean belongsTo(Site owner) {
        return timeline.equals(owner.timeline()) && site.equals(owner.name());
    }
}
