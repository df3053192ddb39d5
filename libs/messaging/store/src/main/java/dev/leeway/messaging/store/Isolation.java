package dev.leeway.messaging.store;

import dev.leeway.messaging.service.Retry;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Keeps one event or site that can never be stored from holding up the others.
 *
 * <ol>
 *   <li>An outage, or a race lost to another replica, is nobody's fault: the same work is tried until it is done.
 *   <li>After any other fault the work is halved, and the halves are done in order.
 *   <li>What fails on its own, again and again, is refused. Once is not enough: a duplicate key may be a lost race, and
 *       the heap may have been filled by other work.
 * </ol>
 */
final class Isolation {
    private static final int ATTEMPTS_ALONE = 3;

    private Isolation() {}

    static <T> void run(String what, List<T> all, Consumer<List<T>> work, BiConsumer<T, Throwable> refuse) {
        Optional<Throwable> fault = attempt(what, () -> work.accept(all));
        for (int attempt = 1; fault.isPresent() && all.size() == 1 && attempt < ATTEMPTS_ALONE; attempt++) {
            fault = attempt(what, () -> work.accept(all));
        }
        if (fault.isEmpty()) {
            return;
        }
        if (all.size() == 1) {
            refuse.accept(all.getFirst(), fault.get());
        } else if (!all.isEmpty()) {
            run(what, all.subList(0, all.size() / 2), work, refuse);
            run(what, all.subList(all.size() / 2, all.size()), work, refuse);
        }
    }

    private static Optional<Throwable> attempt(String what, Runnable work) {
        return Retry.get(what, () -> {
            try {
                work.run();
                return Optional.empty();
            } catch (Database.Unavailable | CancellationException e) {
                throw e;
            } catch (RuntimeException | Error e) {
                return Optional.of(e);
            }
        });
    }
}
