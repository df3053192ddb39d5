package dev.leeway.messaging.store;

import dev.leeway.events.Names;
import dev.leeway.messaging.service.Background;
import dev.leeway.messaging.service.Retry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jboss.logging.Logger;

/**
 * Upgrades the sites that 0.1.0 stored and that no event has touched since, the live ones first. A few go in each
 * transaction, with their marks and under their versions, so it may stop anywhere and replicas may race.
 */
@Singleton
public class Upgrader {
    private static final Logger LOG = Logger.getLogger(Upgrader.class);
    private static final int AT_ONCE = 25;
    private static final Duration READERS_PATIENCE = Duration.ofSeconds(10);

    private final Database database;
    private final Sites sites;
    private final Transactions transactions;
    private volatile boolean done;

    Upgrader(Database database, Sites sites, Transactions transactions) {
        this.database = database;
        this.sites = sites;
        this.transactions = transactions;
    }

    void start(@Observes StartupEvent start, Background background) {
        background.once("upgrade stored sites", () -> {
            List<String> left = pending()
                    .all(
                            "id",
                            "order by case when timeline = '" + Names.LIVE + "' then 0 else 1 end, id",
                            String.class);
            if (!left.isEmpty()) {
                LOG.infof("Upgrading %d sites that an earlier release stored", left.size());
            }
            for (int from = 0; from < left.size(); from += AT_ONCE) {
                Isolation.run(
                        "upgrade stored sites",
                        left.subList(from, Math.min(left.size(), from + AT_ONCE)),
                        ids -> transactions.inTurn(
                                () -> transactions.commit(sites.reopen(ids, Instant.now()), new Changes())),
                        (id, fault) -> LOG.errorf(fault, "The past of %s is left out of lists and exports", id));
            }
            done = true;
        });
    }

    /** Keeps a list or a total from passing for whole while rows are missing. */
    public void awaitRows(String timeline) {
        Instant deadline = Instant.now().plus(READERS_PATIENCE);
        while (!done
                && pending()
                        .where("timeline = ?", timeline)
                        .first("id", "", String.class)
                        .isPresent()) {
            if (Instant.now().isAfter(deadline)) {
                throw new WebApplicationException(Response.status(503)
                        .type(MediaType.TEXT_PLAIN)
                        .entity("What an earlier release stored is still being upgraded. Try again shortly.")
                        .build());
            }
            Retry.pause(Duration.ofMillis(100));
        }
    }

    private Selection pending() {
        return new Selection(database, "SiteRow").where("search is null");
    }
}
