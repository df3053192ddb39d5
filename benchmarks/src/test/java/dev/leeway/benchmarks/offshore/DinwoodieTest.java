package dev.leeway.benchmarks.offshore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.benchmarks.Inputs;
import dev.leeway.core.RealData;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.SeasonResult;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DinwoodieTest {
    @Test
    void theBaseCaseAndMostOthersLieWithinThePublishedModels() {
        List<Reading> readings = Inputs.weather(RealData.file(DinwoodieBenchmark.WEATHER));
        List<DinwoodieBenchmark.Case> cases = DinwoodieBenchmark.CASES;
        List<SeasonResult> results =
                cases.stream().map(each -> each.run(readings, 10)).toList();
        assertThat(cases.getFirst().miss(results.getFirst())).isZero();
        assertThat(results.getFirst().costs().direct() / DinwoodieBenchmark.YEARS)
                .isBetween(14.48e6, 25.17e6);
        assertThat(IntStream.range(0, cases.size()))
                .filteredOn(k -> Math.abs(cases.get(k).miss(results.get(k))) <= DinwoodieBenchmark.READING_ERROR)
                .hasSizeGreaterThanOrEqualTo(12);
    }
}
