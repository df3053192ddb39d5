package dev.leeway.messaging.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** There is room for one piece of work, so a place that was not given back would stop the next. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CancellableTest {
    private final Cancellable work = new Cancellable(1);
    private final List<RuntimeException> deadLetters = new CopyOnWriteArrayList<>();

    @AutoClose("shutdownNow")
    private final ExecutorService threads = Cancellable.threads("test", 1);

    @Test
    void workThatFailsIsRefusedOnceAndMakesRoomForTheNext() {
        var fault = new IllegalStateException("broken");
        var deep = new StackOverflowError();

        settled(work.submit("a", threads, () -> {
            throw fault;
        }));
        settled(work.submit("b", threads, () -> {
            throw deep;
        }));
        settled(work.submit("c", threads, () -> {}));

        assertThat(deadLetters).hasSize(2).startsWith(fault);
        assertThat(deadLetters.getLast().getCause()).isSameAs(deep);
        assertThat(work.count()).isZero();
    }

    @Test
    void workThatIsCancelledEndsWithoutADeadLetter() {
        CompletionStage<?> study = work.submit("study", threads, () -> Retry.pause(Duration.ofDays(1)));

        work.cancel("study");
        settled(study);
        settled(work.submit("next", threads, () -> {}));

        assertThat(deadLetters).isEmpty();
    }

    /** Returns when the record would be acknowledged. */
    private void settled(CompletionStage<?> stage) {
        Deliveries.settle(stage, deadLetters::add).toCompletableFuture().join();
    }
}
