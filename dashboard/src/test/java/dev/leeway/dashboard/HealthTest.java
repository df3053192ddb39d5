package dev.leeway.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class HealthTest {
    private static final Health.Witness WELL = new Health.Witness(true, true);
    private static final Health.Witness CUT_OFF = new Health.Witness(true, false);
    private static final Health.Witness STOPPED = new Health.Witness(false, false);

    @Test
    void theDatabaseIsBlamedOnlyByAServiceThatRunsAndOnlyIfNoneReachesIt() {
        assertThat(Health.databaseAnswers(List.of(CUT_OFF, STOPPED))).isFalse();
        assertThat(Health.databaseAnswers(List.of(CUT_OFF, WELL))).isTrue();
        assertThat(Health.databaseAnswers(List.of(STOPPED, STOPPED))).isNull();
    }
}
