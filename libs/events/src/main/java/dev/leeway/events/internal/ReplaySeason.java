package dev.leeway.events.internal;

import dev.leeway.events.Event;
import dev.leeway.events.Input;
import dev.leeway.events.ReplayDescribed;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.planning.orders.Backtest;
import dev.leeway.planning.orders.Season;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the replays of one season share, whatever their method or policy: a name, the inputs, and the baseline. */
public record ReplaySeason(
        String name, List<Input> inputs, List<String> warnings, ReplayDescribed.@Nullable Baseline baseline) {
    private static final int DIGITS_IN_TITLE = 6;

    public static ReplaySeason ofOrders(List<Season> seasons, List<String> files, List<String> warnings) {
        return new ReplaySeason(
                Inputs.count(seasons.size(), "item") + ", " + Inputs.days(seasons),
                Inputs.ofOrders(seasons, files),
                warnings,
                hindsight(seasons));
    }

    public static ReplaySeason ofFleet(
            dev.leeway.simulation.season.Backtest season, List<String> files, List<String> warnings) {
        var farm = season.terms().farm();
        return new ReplaySeason(
                farm.name() + ", " + Inputs.shifts(farm, season.weather()),
                Inputs.ofFleet(season, files),
                warnings,
                null);
    }

    public String fingerprint() {
        return Fingerprint.of(inputs.stream()
                .map(Input::fingerprint)
                .filter(each -> !each.isEmpty())
                .toList());
    }

    /** Two titles differ before their last word exactly if their seasons do. */
    public String title(String methodOrPolicy) {
        return name + " (#" + fingerprint().substring(0, DIGITS_IN_TITLE) + ") by " + methodOrPolicy;
    }

    /** A replay's script, with the event that describes it in front. */
    public Stream<List<Event>> before(Stream<List<Event>> script, String timeline, List<String> together) {
        var described = new ReplayDescribed(timeline, fingerprint(), inputs, together, warnings, baseline);
        return Stream.concat(Stream.of(List.of(Event.of(described))), script);
    }

    private static ReplayDescribed.Baseline hindsight(List<Season> seasons) {
        List<Backtest.Par> pars =
                seasons.parallelStream().map(Backtest::hindsightPar).toList();
        Map<LocalDate, Ledger> days = new TreeMap<>();
        List<ReplayDescribed.BaselineItem> items = new ArrayList<>();
        for (Season season : seasons) {
            Backtest.Par par = pars.get(items.size());
            items.add(new ReplayDescribed.BaselineItem(season.item().name(), par.level(), par.ledger()));
            List<Ledger> ledgers = Backtest.daysAtPar(season, par.level());
            for (int day = 0; day < ledgers.size(); day++) {
                days.merge(season.days().get(day).date(), ledgers.get(day), Ledger::plus);
            }
        }
        return new ReplayDescribed.Baseline(
                days.entrySet().stream()
                        .map(day -> new ReplayDescribed.BaselineDay(day.getKey(), day.getValue()))
                        .toList(),
                items);
    }
}
