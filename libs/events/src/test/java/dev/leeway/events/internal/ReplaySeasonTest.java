package dev.leeway.events.internal;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.events.Event;
import dev.leeway.events.Input;
import dev.leeway.events.Pace;
import dev.leeway.events.ReplayDescribed;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemScript;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.planning.orders.Backtest;
import dev.leeway.planning.orders.Rivals;
import dev.leeway.planning.orders.Season;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReplaySeasonTest {
    private static final LocalDate FIRST = LocalDate.of(2026, 3, 1);

    private final List<Season> seasons = List.of(season("bun", 0, 3), season("rye", 7, 3));

    @Test
    void otherCostsMakeAnotherSeasonAndOnlyTheTermsAreToBlame() {
        ReplaySeason one = described(seasons, "a.csv");
        ReplaySeason other = described(List.of(season("bun", 0, 3), season("rye", 7, 9)), "a.csv");

        assertThat(other.title("auto")).isNotEqualTo(one.title("auto"));
        assertThat(other.inputs())
                .filteredOn(input -> !one.inputs().contains(input))
                .extracting(Input::name)
                .containsExactly("Terms");
    }

    @Test
    void aSuppliersFeeOrAStepMakesAnotherSeasonAndIsNamed() {
        Season bun = season("bun", 0, 3);
        List<ReplaySeason> all = Stream.of(
                        bun.item().toBuilder().supplier(Supplier.named("dairy")),
                        bun.item().toBuilder()
                                .supplier(new Supplier("dairy", List.of(), null, List.of(), 25, 0, null, false)),
                        bun.item().toBuilder().supplier(Supplier.named("dairy")).step(0.5))
                .map(terms ->
                        described(List.of(new Season(terms.build(), bun.history(), bun.days(), bun.ahead())), "a.csv"))
                .toList();

        assertThat(all).extracting(ReplaySeason::fingerprint).doesNotHaveDuplicates();
        assertThat(all.get(1).inputs()).extracting(Input::value).contains("dairy (fee 25)");
        assertThat(all.get(2).inputs())
                .extracting(Input::value)
                .anyMatch(text -> text.contains(": dairy") && text.contains(": 0.5"));
    }

    @Test
    void neitherAFilesNameNorTheOrderOfItemsOrSetsMakesAnotherSeason() {
        assertThat(described(seasons.reversed(), "b.csv").title("auto"))
                .isEqualTo(described(seasons, "a.csv").title("auto"))
                .startsWith("2 items, 1 Mar 2026 to 22 Mar 2026");
        assertThat(Fingerprint.of(new LinkedHashSet<>(List.of(1, 2))))
                .isEqualTo(Fingerprint.of(new LinkedHashSet<>(List.of(2, 1))));
    }

    @Test
    void theBaselineIsTheBacktestsAndItsDaysSumToIt() {
        ReplayDescribed.Baseline baseline =
                requireNonNull(described(seasons, "a.csv").baseline());
        double backtest = seasons.stream()
                .mapToDouble(season -> Backtest.hindsightPar(season).ledger().totalCost())
                .sum();

        assertThat(baseline.total().totalCost()).isCloseTo(backtest, within(1e-9));
        assertThat(baseline.days().stream()
                        .mapToDouble(day -> day.ledger().totalCost())
                        .sum())
                .isCloseTo(backtest, within(1e-9));
        assertThat(baseline.days()).hasSize(22);
        assertThat(baseline.days().subList(6, 8))
                .extracting(day -> day.ledger().days())
                .containsExactly(1L, 2L);
    }

    @Test
    void theRivalsAreTheBacktestsAndOnlyTheStrongestHasItsItems() {
        Rivals rivals = Rivals.of(seasons, Map.of("bun", Map.of(FIRST, 500.0)));
        List<ReplayDescribed.Rival> described =
                ReplaySeason.ofOrders(seasons, rivals, List.of(), List.of()).rivals();

        assertThat(described)
                .extracting(ReplayDescribed.Rival::name)
                .contains(Rivals.OWN_ORDERS)
                .hasSize(4);
        assertThat(described).allSatisfy(rival -> {
            assertThat(rival.days().stream()
                            .mapToDouble(day -> day.ledger().totalCost())
                            .sum())
                    .isCloseTo(rivals.named(rival.name()).ledger().totalCost(), within(1e-9));
            assertThat(rival.items()).hasSize(rival.strongest() ? 2 : 0);
        });
        assertThat(described)
                .filteredOn(ReplayDescribed.Rival::strongest)
                .extracting(ReplayDescribed.Rival::name)
                .containsExactly(rivals.strongest().name());
    }

    @Test
    void anItemThatStartsLateWaitsForItsDay() {
        List<List<Event>> steps =
                ItemScript.of("t", Pace.FULL, seasons, Method.PAR).toList();

        var late = (ItemInputs.Registered) steps.get(1).getFirst().payload();
        assertThat(requireNonNull(late.replay()).delay()).isEqualTo(7);
        assertThat(steps).hasSize(2 + 22);
        assertThat(steps.get(2 + 7))
                .extracting(Event::payload)
                .filteredOn(ItemInputs.Sale.class::isInstance)
                .extracting(sale -> ((ItemInputs.Sale) sale).date())
                .containsExactly(FIRST.plusDays(7), FIRST.plusDays(7));
    }

    private static ReplaySeason described(List<Season> seasons, String file) {
        return ReplaySeason.ofOrders(seasons, List.of(file), List.of());
    }

    private static Season season(String name, int firstDay, double shortageCost) {
        var random = new Random(name.hashCode());
        Item item = Item.named(name)
                .shelfLife(2)
                .costs(new Costs(0, 1, 0.1, 0, shortageCost))
                .build();
        List<SalesDay> days = FIRST.plusDays(firstDay)
                .datesUntil(FIRST.plusDays(22))
                .map(date -> new SalesDay(date, 10 + random.nextInt(20), false, false, false, false))
                .toList();
        return new Season(item, List.of(), days, Ahead.NOTHING);
    }
}
