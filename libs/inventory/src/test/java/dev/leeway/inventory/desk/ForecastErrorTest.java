package dev.leeway.inventory.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.inventory.Demand;
import dev.leeway.inventory.SalesDay;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastErrorTest {
    private static final LocalDate DAY = LocalDate.of(2026, 3, 2);

    @Test
    void errorAndBiasAreSharesOfAllThatSold() {
        ForecastError both = score(Demand.poisson(12), 10).plus(score(Demand.poisson(25), 30));

        assertThat(both.wape()).isCloseTo((2 + 5) / 40.0, within(1e-12));
        assertThat(both.bias()).isCloseTo((2 - 5) / 40.0, within(1e-12));
        assertThat(both.minus(score(Demand.poisson(25), 30)).bias()).isCloseTo(0.2, within(1e-12));
    }

    /** Counting the sales that lie from the 10% to the 90% quantile would give a slow seller 97%. */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.7, 3, 40})
    void theTrueLawCoversEightyPercentHoweverFewUnitsSell(double mean) {
        double coverage = 0;
        double chance = Math.exp(-mean);
        for (int units = 0; units < 200; units++) {
            coverage += chance * score(Demand.poisson(mean), units).coverage();
            chance *= mean / (units + 1);
        }

        assertThat(coverage).isCloseTo(0.8, within(1e-4));
    }

    @Test
    void salesFarFromTheForecastAreNotCovered() {
        assertThat(score(Demand.poisson(50), 50).coverage()).isEqualTo(1);
        assertThat(score(Demand.poisson(50), 0).coverage()).isZero();
        assertThat(score(Demand.poisson(50), 5000).coverage()).isZero();
        assertThat(score(Demand.NONE, 3)).isEqualTo(new ForecastError(1, 3, 3, -3, 0));
    }

    @Test
    void periodsThatShowNothingOfTheForecastAreLeftOut() {
        assertThat(List.of(
                        ForecastError.of(Demand.poisson(9), new SalesDay(DAY, 4, true, false, false, false)),
                        ForecastError.of(Demand.poisson(9), new SalesDay(DAY, 0, false, true, false, false)),
                        score(Demand.NONE, 0),
                        score(Demand.NONE, -2)))
                .containsOnly(ForecastError.NONE);
        assertThat(score(Demand.poisson(9), 0).isKnown()).isFalse();
    }

    private static ForecastError score(Demand expected, double sold) {
        return ForecastError.of(expected, SalesDay.of(DAY, sold));
    }
}
