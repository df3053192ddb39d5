package dev.leeway.events;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.ClosedPeriod;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.internal.ClosedDay;
import dev.leeway.inventory.internal.ItemInput;
import dev.leeway.inventory.internal.ItemState;
import dev.leeway.inventory.internal.ItemStep;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class StoredStepTest {
    private static final LocalDate MONDAY = LocalDate.of(2026, 3, 2);

    @Test
    void anItemStoredBeforeForecastsWereScoredOpensAndIsScoredFromThenOn() {
        Item item =
                Item.named("bun").shelfLife(2).costs(new Costs(0, 1, 0, 0, 3)).build();
        ItemState state = ItemStep.start(new ItemInput.Terms(item, Method.AUTO, forecast(MONDAY), true), true)
                .state();
        var stored = (ObjectNode) Json.tree(state);
        stored.remove("scoring");
        stored.withObject("/order/proposal").remove(List.of("needsReview", "doubts", "deliveryDate", "band"));

        ItemState opened = Json.read(stored, ItemState.class);
        var closed =
                new ItemInput.DayClosed(new ClosedPeriod(SalesDay.of(MONDAY, 16), forecast(MONDAY.plusDays(1)), false));

        assertThat(opened.order().proposal().doubts()).isEmpty();
        assertThat(ItemStep.take(opened, closed, ClosedDay.Archive.NONE)
                        .state()
                        .forecastError()
                        .bias())
                .isEqualTo(0.25);
    }

    private static Forecast forecast(LocalDate from) {
        return new Forecast(from, Collections.nCopies(7, 20.0), Collections.nCopies(7, 5.0));
    }
}
