package dev.leeway.messaging.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A site as it is stored. The version makes the later of two replicas' writes start again. */
@Entity
@Table(name = "sites")
public class SiteRow {
    @Id
    String id;

    String timeline;
    String kind;
    String name;

    /** The name as searches compare it. Null marks a site that 0.1.0 stored, and that is yet to be upgraded. */
    @Nullable
    String search;

    @Column(name = "row_version")
    long version;

    @Nullable
    String state;

    @Nullable
    String summary;

    int attention;

    @Nullable
    Instant wakeAt;

    Instant createdAt;
    Instant changedAt;
}
