package dev.leeway.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.events.orders.ItemAhead;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.internal.ItemIndex;
import dev.leeway.formats.internal.Listed;
import dev.leeway.formats.item.AdjustmentFile;
import dev.leeway.formats.item.ForecastFile;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.ForecastDay;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class AheadEventsTest {
    private static final LocalDate WEDNESDAY = LocalDate.of(2026, 5, 13);

    private final List<Listed> items = List.of(
            live("Kew", "bun", Period.DAY), live("Soho", "bun", Period.DAY), live("Soho", "flour", Period.WEEK));
    private final ItemIndex<Listed> index = new ItemIndex<>(items, Listed::location, Listed::product);

    @Test
    void aRowKeepsItsIdInAnotherFileSoThatItDoesNotCountTwice() {
        List<ItemAhead.Adjusted> first = adjustments("2026-05-16,bun,+30%");
        List<ItemAhead.Adjusted> second = adjustments("2026-05-17,flour,2\n2026-05-16,Bun,1.3");

        assertThat(first).extracting(ItemAhead.Adjusted::location).containsExactly("Kew", "Soho");
        assertThat(second.subList(1, 3)).isEqualTo(first);
        assertThat(second.getFirst().id()).isNotEqualTo(first.getFirst().id());
    }

    @Test
    void aTypedForecastIsForEachPeriodThatTheDaysTouch() {
        List<LocalDate> days = AheadEvents.days(WEDNESDAY.plusDays(5), WEDNESDAY.plusDays(7));

        assertThat(new AheadEvents()
                        .forecasts(items.subList(1, 3), days, 40.0, 0)
                        .list())
                .extracting(event -> ((ItemAhead.ForecastsSet) event)
                        .days().stream().map(ForecastDay::date).toList())
                .containsExactly(days, List.of(WEDNESDAY, WEDNESDAY.plusDays(7)));
        assertThatThrownBy(() -> AheadEvents.days(WEDNESDAY, WEDNESDAY.minusDays(1)))
                .hasMessageStartingWith("to: ");
    }

    @Test
    void aForecastWithoutALocationIsNotGivenToSeveralShops() {
        var rows = ForecastFile.read(upload("date,item,mean\n2026-05-16,bun,40"), ReadOptions.DEFAULT)
                .value();

        assertThatThrownBy(() -> new AheadEvents().forecasts("mine.csv", rows, index))
                .hasMessageContainingAll("mine.csv", "several locations");
    }

    private List<ItemAhead.Adjusted> adjustments(String rows) {
        return new AheadEvents()
                        .adjustments(
                                AdjustmentFile.read(upload("date,item,factor\n" + rows), ReadOptions.DEFAULT)
                                        .value(),
                                index)
                        .list()
                        .stream()
                        .map(ItemAhead.Adjusted.class::cast)
                        .toList();
    }

    private static Listed live(String location, String product, Period period) {
        return new Listed(
                location,
                product,
                Item.named(location + "/" + product).period(period).build(),
                List.of(),
                Ahead.NOTHING,
                WEDNESDAY);
    }

    private static Source upload(String text) {
        return Source.upload("file.csv", text.getBytes(StandardCharsets.UTF_8));
    }
}
