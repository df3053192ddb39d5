package dev.leeway.inventory.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.desk.ForecastError;
import dev.leeway.inventory.forecast.ClosedPeriod;
import dev.leeway.inventory.forecast.Evidence;
import dev.leeway.inventory.forecast.Forecast;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The step in weeks and months, and the scoring of its forecasts. */
class PeriodsTest {
    private static final LocalDate FIRST = LocalDate.of(2024, 1, 1);
    private static final Item FLOUR = Item.named("flour")
            .shelfLife(3)
            .leadTime(2)
            .costs(new Costs(2, 1, 0.1, 0.5, 4))
            .build();

    /** A longer period changes nothing but the dates, wherever in it a report falls. */
    @ParameterizedTest
    @EnumSource(names = {"WEEK", "MONTH"})
    void longerPeriodsAreBookedAsDaysAre(Period period) {
        for (int seed = 0; seed < 10; seed++) {
            Shop daily = traded(Period.DAY, seed);
            Shop longer = traded(period, seed);

            assertThat(longer.state.today()).isEqualTo(period.plus(FIRST, 20));
            assertThat(longer.state.totals()).isEqualTo(daily.state.totals());
            assertThat(longer.state.forecastError()).isEqualTo(daily.state.forecastError());
            assertThat(longer.orders.stream().map(Order::quantity))
                    .containsExactlyElementsOf(
                            daily.orders.stream().map(Order::quantity).toList());
            assertThat(longer.requests).hasSameSizeAs(daily.requests);
        }
    }

    @Test
    void messagesSpeakOfWeeks() {
        Shop shop = open(Period.WEEK);
        IntStream.range(0, 16).forEach(_ -> close(shop, 20, 20));

        assertThat(shop.order().decision().reason()).contains("the week of 6 May should sell 20");
        assertThat(shop.order().decision().deliveryDate()).isEqualTo(LocalDate.of(2024, 5, 6));
        assertThatThrownBy(() -> shop.report(shop.fact(FIRST.plusDays(13), ItemFact.Kind.WASTE, false, 1.0)))
                .hasMessageContaining("more than 14 weeks ago");
        assertThatThrownBy(() -> review(shop, shop.state.today().plusDays(7), 5))
                .hasMessageContaining("is not in the open week");
    }

    @Test
    void salesAreScoredAgainstTheForecastOfTheirOrdersDayAndAgainWhenRestated() {
        Shop shop = open(Period.DAY);
        close(shop, 99, 30);
        close(shop, 99, 50);
        assertThat(shop.state.forecastError()).isEqualTo(ForecastError.NONE);

        close(shop, 24, 70);
        close(shop, 26, 70);
        assertThat(shop.state.forecastError().wape()).isCloseTo((4 + 4) / 50.0, within(1e-12));
        assertThat(shop.state.forecastError().bias()).isCloseTo(0, within(1e-12));

        shop.take(
                new ItemInput.SalesRestated(List.of(SalesDay.of(FIRST, 5), SalesDay.of(FIRST.plusDays(2), 14)), null));
        assertThat(shop.state.forecastError().periods()).isEqualTo(2);
        assertThat(shop.state.forecastError().bias()).isCloseTo((6 + 4) / 40.0, within(1e-12));
    }

    @Test
    void anOrderInDoubtComesFirstUntilItIsReviewed() {
        Shop shop = open(Period.DAY);
        Forecast plain = shop.state.forecast();
        var thin = new Forecast(
                FIRST,
                plain.means(),
                plain.sds(),
                Period.DAY,
                List.of(),
                new Evidence(3, 60, 60, 0, 0, 0, false, 0, 0, false, 0, 0));
        shop.take(new ItemInput.SalesRestated(List.of(), thin));

        assertThat(Attention.of(shop.state)).startsWith("Needs review").contains("Shortage likely");
        shop.review(null);
        assertThat(Attention.of(shop.state)).doesNotContain("Needs review");
    }

    private static Shop traded(Period period, int seed) {
        var random = new SplittableRandom(seed);
        Shop shop = open(period);
        for (int t = 0; t < 20; t++) {
            LocalDate date = dayIn(period, random.nextInt(Math.max(0, t - 3), t + 3), random.nextDouble());
            UUID fact = shop.report(
                    shop.fact(date, ItemFact.Kind.values()[random.nextInt(3)], random.nextBoolean(), (double)
                            random.nextInt(30)));
            if (random.nextInt(4) == 0) {
                shop.take(new ItemInput.Withdrawn(fact));
            }
            if (random.nextInt(3) == 0) {
                review(shop, dayIn(period, t, random.nextDouble()), random.nextInt(40));
            }
            close(shop, random.nextInt(40), 20);
        }
        return shop;
    }

    private static LocalDate dayIn(Period period, int index, double share) {
        LocalDate start = period.plus(FIRST, index);
        return start.plusDays((long) (share * Period.DAY.index(start, period.plus(start, 1))));
    }

    private static Shop open(Period period) {
        return new Shop(FLOUR.toBuilder().period(period).build(), Method.PAR, forecast(period, FIRST, 20));
    }

    private static void review(Shop shop, LocalDate date, int quantity) {
        var review = new OrderReview(new UUID(1, date.toEpochDay()), "Ana", Instant.EPOCH, date, quantity, "a fair");
        shop.take(new ItemInput.Reviewed(review, null));
    }

    private static void close(Shop shop, double sold, double nextMean) {
        Forecast next =
                forecast(shop.state.forecast().period(), shop.state.day().after(1), nextMean);
        shop.take(new ItemInput.DayClosed(new ClosedPeriod(SalesDay.of(shop.state.today(), sold), next, false)));
    }

    private static Forecast forecast(Period period, LocalDate from, double mean) {
        return new Forecast(from, Collections.nCopies(7, mean), Collections.nCopies(7, 6.0), period, List.of(), null);
    }
}
