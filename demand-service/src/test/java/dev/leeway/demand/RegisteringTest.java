package dev.leeway.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.events.Names;
import dev.leeway.events.internal.ItemSetup;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemInputs.Amendment;
import dev.leeway.events.orders.ItemInputs.Amendment.Scope;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.messaging.store.MemorySite;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** It is noon on Monday, and a file of many items has just registered a bun whose days end at midnight. */
class RegisteringTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 3, 4);
    private static final ItemInputs.Routine USUAL = ItemInputs.Routine.USUAL;
    private static final Amendment SHARED = new Amendment(Scope.SHARED, List.of(), null);
    private static final Item BUN = Item.named("bun")
            .shelfLife(3)
            .costs(new Costs(0, 2, 0, 1, 9))
            .stock(new Stock(List.of(4.0), List.of(), 0))
            .build();

    private final MemorySite site =
            new MemorySite(new DemandRules(), Names.item("", "bun"), Instant.parse("2024-03-04T12:00:00Z"));

    @BeforeEach
    void registerFromAFile() {
        register(BUN, USUAL, DemandRulesTest.weeks(10), SHARED);
        assertThat(site.warnings()).isEmpty();
    }

    private void register(Item terms, ItemInputs.Routine routine, List<SalesDay> history, Amendment amendment) {
        site.take(new ItemInputs.Registered(
                Names.LIVE, null, "bun", terms, Method.PAR, MONDAY, history, null, routine, null, amendment));
    }

    private ItemPeriods.Opened inForce() {
        return site.published(ItemPeriods.Opened.class).getLast();
    }

    private static ItemInputs.Routine endingAt(int hour) {
        return new ItemInputs.Routine(USUAL.timeZone(), LocalTime.of(hour, 0), USUAL.grace(), true);
    }

    private static Amendment only(String... given) {
        List<String> keep = new ArrayList<>(ItemSetup.names());
        keep.removeAll(List.of(given));
        return new Amendment(Scope.OWN, keep, null);
    }

    @Test
    void aChangeOfOneFieldKeepsTheRestAndSaysWhatItChanges() {
        register(BUN, endingAt(22), null, only("cutOff"));
        register(BUN.toBuilder().shelfLife(5).leadTime(9).build(), USUAL, null, only("shelfLife"));

        assertThat(site.warnings())
                .containsExactly("It has been registered before, and this changes it. Shelf life (days): from 3 to 5.");
        assertThat(inForce().routine()).isEqualTo(endingAt(22));
        assertThat(inForce().terms()).isEqualTo(BUN.toBuilder().shelfLife(5).build());
    }

    @Test
    void theFileAgainKeepsWhatWasSetForOneItemAndWhatItHasLearnt() {
        register(BUN.toBuilder().shelfLife(5).build(), endingAt(22), null, only("shelfLife", "cutOff"));
        site.take(new ItemInputs.Sale(Names.LIVE, null, "bun", null, MONDAY, 18, false, false, false, false));
        site.runUntil(Instant.parse("2024-03-05T12:00:00Z"));
        Forecast learnt = site.published(ItemPeriods.PeriodClosed.class)
                .getLast()
                .period()
                .forecast();

        register(BUN.toBuilder().leadTime(2).build(), USUAL, DemandRulesTest.weeks(10), SHARED);

        assertThat(inForce().terms())
                .extracting(Item::shelfLife, Item::leadTime)
                .containsExactly(5, 2);
        assertThat(inForce().routine()).isEqualTo(endingAt(22));
        assertThat(inForce().forecast().means()).isEqualTo(learnt.means());
        assertThat(site.warnings())
                .containsExactly(
                        "It keeps what was set for it alone. Shelf life (days): 5. End of the day: 22:00.",
                        "It has been registered before, and this changes it. Lead time (days): from 0 to 2.");

        register(BUN, USUAL, null, new Amendment(Scope.OVERRULING, List.of(), null));
        assertThat(inForce().terms()).isEqualTo(BUN);
    }

    @Test
    void theFileAgainLeavesARetiredItemRetired() {
        site.take(new ItemInputs.Retired(Names.LIVE, null, "bun"));

        register(BUN, USUAL, DemandRulesTest.weeks(10), SHARED);
        assertThat(site.warnings()).singleElement().asString().startsWith("It stays retired");
        assertThat(site.published(ItemPeriods.Opened.class)).hasSize(1);

        register(BUN, USUAL, null, only());
        assertThat(site.published(ItemPeriods.Opened.class)).hasSize(2);
    }

    @Test
    void theSecondOfTwoFormsIsRefused() {
        var seen = new Amendment(Scope.OWN, List.of(), inForce().revision());
        register(BUN.toBuilder().shelfLife(5).build(), USUAL, null, seen);

        assertThatThrownBy(() -> register(BUN, USUAL, null, seen)).hasMessageStartingWith("Somebody has changed bun");
        assertThat(inForce().terms().shelfLife()).isEqualTo(5);
    }

    @Test
    void aCutOffThatHasPassedClosesNoDay() {
        site.runUntil(Instant.parse("2024-03-04T15:00:00Z"));
        register(BUN, endingAt(14), null, only("cutOff"));
        assertThat(site.warnings()).last().asString().endsWith("Mon 4 Mar stays open until Tue 5 Mar, 00:15.");

        site.runUntil(Instant.parse("2024-03-05T00:14:00Z"));
        assertThat(site.published(ItemPeriods.PeriodClosed.class)).isEmpty();
        site.runUntil(Instant.parse("2024-03-05T14:15:00Z"));
        assertThat(site.published(ItemPeriods.PeriodClosed.class)).hasSize(2);
    }

    @Test
    void oldSalesAnUnknownStockAndACheapLostSaleAreQuestioned() {
        var fresh = new MemorySite(new DemandRules(), Names.item("", "bun"), site.now());
        Item cheap = BUN.emptied().toBuilder().costs(new Costs(0, 2, 0, 1, 1)).build();
        List<SalesDay> old = List.of(SalesDay.of(LocalDate.of(2015, 11, 7), 10));

        assertThat(fresh.check(new ItemInputs.Registered(
                        Names.LIVE, null, "bun", cheap, Method.PAR, MONDAY, old, null, USUAL, null)))
                .satisfiesExactly(
                        first -> assertThat(first).contains("never pays to order"),
                        second -> assertThat(second).contains("starts with an empty shelf"),
                        third -> assertThat(third).contains("end on 7 Nov 2015"));
    }
}
