package dev.leeway.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.simulation.random.PhiloxStream;
import dev.leeway.simulation.season.SeasonTask;
import dev.leeway.simulation.season.Seasons;
import dev.leeway.simulation.selftest.RandomFarms;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PiecesTest {
    private final PhiloxStream random = new PhiloxStream(11, 0);
    private final Seasons seasons = RandomFarms.seasons(random);
    private final SeasonTask task = RandomFarms.task(random, seasons, 1);

    @ParameterizedTest
    @ValueSource(ints = {2, 7, 64})
    void seasonsGiveTheSameLedgersHoweverTheyAreCut(int threads) {
        List<SeasonTask> tasks = List.of(of(5), of(41), of(1));
        assertThat(new Pieces<>(seasons, tasks, threads).all()).hasSizeGreaterThan(threads / 2 + 3);
        assertThat(new LocalRunner(Backend.SIMD, threads).run(seasons, tasks))
                .usingRecursiveComparison()
                .isEqualTo(new LocalRunner(Backend.SIMD, 1).run(seasons, tasks));
    }

    @Test
    void onlyTheEndOfALongBatchIsCutAndNothingForOneThread() {
        List<SeasonTask> tasks = Collections.nCopies(100, of(50));
        assertThat(new Pieces<>(seasons, tasks, 4).all())
                .startsWith(tasks.subList(0, 85).toArray(SeasonTask[]::new))
                .hasSizeBetween(110, 170);
        assertThat(new Pieces<>(seasons, tasks, 1).all()).isEqualTo(tasks);
    }

    private SeasonTask of(int scenarios) {
        return new SeasonTask(task.fleet(), task.policy(), task.tuning(), scenarios, scenarios);
    }
}
