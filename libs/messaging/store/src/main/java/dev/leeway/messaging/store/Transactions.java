package dev.leeway.messaging.store;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** Lets batches of events and waking sites change the sites in turn. */
@Singleton
class Transactions {
    // Fair, so that neither a flood of events nor many waking sites starves the other.
    private final Lock turn = new ReentrantLock(true);
    private final Rules rules;
    private final Database database;
    private final Outbox outbox;

    Transactions(Rules rules, Database database, Outbox outbox) {
        this.rules = rules;
        this.database = database;
        this.outbox = outbox;
    }

    void commit(Collection<Site> touched, Changes changes) {
        touched.forEach(site -> site.addTo(changes, rules));
        if (!changes.isEmpty()) {
            database.write(changes::writeIn);
        }
        if (!changes.letters().isEmpty()) {
            outbox.hurry();
        }
    }

    void inTurn(Runnable work) {
        turn.lock();
        try {
            work.run();
        } finally {
            turn.unlock();
        }
    }
}
