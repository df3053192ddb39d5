package dev.leeway.events.internal;

import dev.leeway.events.Event;
import dev.leeway.events.Input;
import dev.leeway.events.ReplayDescribed;
import dev.leeway.planning.orders.Rivals;
import dev.leeway.planning.orders.Season;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the replays of one season share, whatever their method or policy: a name, the inputs, and the rivals. */
public record ReplaySeason(
        String name,
        List<Input> inputs,
        List<String> warnings,
        ReplayDescribed.@Nullable Baseline baseline,
        List<ReplayDescribed.Rival> rivals) {
    private static final int DIGITS_IN_TITLE = 6;

    public static ReplaySeason ofOrders(List<Season> seasons, List<String> files, List<String> warnings) {
        return ofOrders(seasons, Rivals.of(seasons), files, warnings);
    }

    public static ReplaySeason ofOrders(
            List<Season> seasons, Rivals rivals, List<String> files, List<String> warnings) {
        return new ReplaySeason(
                Inputs.count(seasons.size(), "item") + ", " + Inputs.days(seasons),
                Inputs.ofOrders(seasons, files),
                warnings,
                baseline(rivals.named(Rivals.PAR_LEVEL)),
                described(rivals));
    }

    public static ReplaySeason ofFleet(
            dev.leeway.simulation.season.Backtest season, List<String> files, List<String> warnings) {
        var farm = season.terms().farm();
        return new ReplaySeason(
                farm.name() + ", " + Inputs.shifts(farm, season.weather()),
                Inputs.ofFleet(season, files),
                warnings,
                null,
                List.of());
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
        var described = new ReplayDescribed(timeline, fingerprint(), inputs, together, warnings, baseline, rivals);
        return Stream.concat(Stream.of(List.of(Event.of(described))), script);
    }

    private static ReplayDescribed.Baseline baseline(Rivals.Rival par) {
        return new ReplayDescribed.Baseline(
                days(par),
                par.items().stream()
                        .map(run -> new ReplayDescribed.BaselineItem(run.item(), (int) run.setting(), run.ledger()))
                        .toList());
    }

    private static List<ReplayDescribed.Rival> described(Rivals rivals) {
        String strongest = rivals.strongest().name();
        return rivals.all().stream()
                .map(rival -> new ReplayDescribed.Rival(
                        rival.name(),
                        rival.name().equals(strongest),
                        rivals.keepsService(rival),
                        rival.ledger(),
                        days(rival),
                        rival.name().equals(strongest)
                                ? rival.items().stream()
                                        .map(run -> new ReplayDescribed.RivalItem(run.item(), run.ledger()))
                                        .toList()
                                : List.of()))
                .toList();
    }

    private static List<ReplayDescribed.BaselineDay> days(Rivals.Rival rival) {
        return rival.days().entrySet().stream()
                .map(day -> new ReplayDescribed.BaselineDay(day.getKey(), day.getValue()))
                .toList();
    }
}
