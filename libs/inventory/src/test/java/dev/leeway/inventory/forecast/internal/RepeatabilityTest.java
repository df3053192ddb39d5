package dev.leeway.inventory.forecast.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.forecast.Regressor;
import dev.leeway.inventory.internal.RegressorLists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A replay can equal a backtest, here or on another machine, only if all this holds. */
class RepeatabilityTest {
    private static final LocalDate TODAY = LocalDate.of(2023, 12, 1);
    private static final LocalDate END = TODAY.plusDays(45);
    private static final Ahead RAIN = Shops.knowing("rain", END, date -> 10 * Shops.luck(date));

    private static List<SalesDay> sales(int item) {
        LocalDate launch = item == 0 ? TODAY.plusDays(5) : Shops.FIRST;
        return Shops.sales(
                        item,
                        Period.DAY,
                        END,
                        date -> date.isBefore(launch) || date.getDayOfYear() == 359
                                ? 0
                                : (10 + 20 * item) * (Shops.luck(date) > 0.7 ? 0.6 : 1))
                .stream()
                // These promotions are heard of only with their sales.
                .map(day -> new SalesDay(
                        day.date(),
                        day.quantity(),
                        false,
                        false,
                        false,
                        day.date().getDayOfMonth() == 9))
                .toList();
    }

    private static List<Series> shop(LocalDate until) {
        return IntStream.range(0, 4)
                .mapToObj(i -> new Series(
                        Shops.item("shop" + i / 2 + "/item" + i % 2).toBuilder()
                                .country("FR")
                                .like(i == 0 ? "item1" : null)
                                .build(),
                        Sales.of(sales(i), Period.DAY, until),
                        RAIN))
                .toList();
    }

    private static List<Forecast> forecasts(SharedModel model) {
        return shop(TODAY).stream()
                .map(series -> new ItemForecaster(series, new Shared(model), 0).forecast())
                .toList();
    }

    @Test
    void aColumnOfManyItemsIsNotCrowdedOutByThoseOfOne() {
        List<Series> items = new ArrayList<>(shop(TODAY));
        Series odd = items.getFirst();
        List<Regressor> own = IntStream.range(0, RegressorLists.MOST)
                .mapToObj(i -> new Regressor("column " + i, TODAY, new float[] {1}))
                .toList();
        items.set(0, new Series(odd.terms(), odd.sales(), new Ahead(List.of(), List.of(), own, List.of())));

        assertThat(Training.commonestRegressors(items))
                .hasSize(RegressorLists.MOST)
                .contains("rain")
                .isSorted();
    }

    @Test
    void theModelOwesNothingToLaterSalesTheItemsOrderOrThreads() {
        SharedModel model = Training.train(shop(TODAY), TODAY);
        assertThat(model.parts().getFirst().corrections().mean().size()).isPositive();
        try (var threads = new ForkJoinPool(5)) {
            assertThat(forecasts(threads.submit(() -> Training.train(shop(END).reversed(), TODAY))
                            .join()))
                    .isEqualTo(forecasts(model));
        }
    }

    @Test
    void aForecasterMadeAfreshEqualsOneCarriedAlong() {
        var model = new Shared(Training.train(shop(TODAY), TODAY));
        for (int item = 0; item < 2; item++) {
            Series start = shop(TODAY).get(item);
            var carried = new ItemForecaster(start, model, 45);
            List<SalesDay> all = sales(item);
            for (SalesDay day : all.subList(all.size() - 45, all.size())) {
                boolean drifted = carried.learn(day);
                var afresh = new ItemForecaster(start.with(Sales.of(all, Period.DAY, day.date())), model, 1);
                assertThat(afresh.learn(day)).isEqualTo(drifted);
                assertThat(afresh.forecast())
                        .as("item %s after %s", item, day.date())
                        .isEqualTo(carried.forecast());
            }
        }
    }

    @Test
    void usesNoFunctionWhoseLastBitDependsOnTheProcessor() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/java/dev/leeway/inventory/forecast/internal"))) {
            assertThat(files)
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Files.readString(file))
                            .doesNotContainPattern("\\bMath\\.(exp|log|pow|cbrt|hypot|a?sin|a?cos|a?tan)"));
        }
    }
}
