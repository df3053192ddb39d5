package dev.leeway.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemandLawTest {

    @Test
    void aNormalLawNearZeroHasNoNegativeDemandAndSumsToOne() {
        DemandLaw law = DemandLaw.of(Demand.of(Demand.Distribution.NORMAL, 0.5, 0.5), 1e-11);

        assertThat(law.least()).isZero();
        assertThat(law.chance(0)).isCloseTo(0.5, within(1e-12));
        assertThat(law.chance(1)).isCloseTo(0.4772498681, within(1e-9));
        assertThat(Arrays.stream(law.chances()).sum()).isCloseTo(1, within(1e-12));
    }

    @Test
    void theNegativeBinomialAgreesWithTheLibraryWhereThatHasIt() {
        PascalDistribution reference = PascalDistribution.of(7, 0.2);
        DemandLaw law = DemandLaw.counts(reference.getMean(), reference.getVariance(), 1e-13);

        for (int units = 0; units < 150; units++) {
            assertThat(law.chance(units)).isCloseTo(reference.probability(units), within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.01, 0.5", "0.1, 0.1", "3, 40", "500, 22500", "10, 0", "10.3, 0.21", "50000, 50000", "7, 6.9"})
    void countsKeepTheirMeanAndVariance(double mean, double variance) {
        DemandLaw law = DemandLaw.counts(mean, variance, 1e-12);

        assertThat(law.mean()).isCloseTo(mean, withinPercentage(1e-4));
        assertThat(law.variance()).isCloseTo(variance, within(variance < mean ? 0.5 : 1e-5 * variance));
    }

    @Test
    void lossFunctionsMatchTheirDefinitions() {
        DemandLaw law = DemandLaw.of(Demand.empirical(0, 1, 2, 0, 1), 0);

        assertThat(IntStream.rangeClosed(-1, 5).mapToDouble(law::leftOver))
                .containsExactly(0.0, 0.0, 0.0, 0.25, 1.0, 1.75, 2.75);
        assertThat(IntStream.rangeClosed(-1, 5).mapToDouble(law::lacking))
                .containsExactly(3.25, 2.25, 1.25, 0.5, 0.25, 0.0, 0.0);
        assertThat(law.lacking(Integer.MIN_VALUE)).isEqualTo(2_147_483_650.25);
        assertThat(law.lacking(Integer.MAX_VALUE)).isZero();
        assertThat(law.quantile(0.75)).isEqualTo(2);
        assertThat(law.quantile(0.76)).isEqualTo(4);
    }
}
