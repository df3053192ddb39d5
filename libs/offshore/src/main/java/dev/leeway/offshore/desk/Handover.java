package dev.leeway.offshore.desk;

import dev.leeway.offshore.Asset;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Part;
import dev.leeway.offshore.ShiftCalendar;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.internal.Counterparts;
import dev.leeway.offshore.internal.OpenJobs;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Carries a live farm's state over to changed terms, or into its next season. Work that the farm no longer has is dropped. */
final class Handover {
    private final Cut cut;
    private final SeasonTerms before;
    private final SeasonTerms after;
    private final DeskState state;
    private final Desk desk;
    private final Rules rules;
    private final OpenJobs old;

    /** Where the earlier terms end. */
    record Cut(SeasonTerms before, int shiftsDone, boolean sameSeason) {

        /** The first shift under the new terms. */
        int shift() {
            return sameSeason ? shiftsDone : 0;
        }

        boolean endsInFull() {
            return !sameSeason && shiftsDone == before.shifts();
        }
    }

    Handover(SeasonTerms before, DeskState state, Desk desk, boolean sameSeason) {
        this.before = before;
        this.state = state;
        this.desk = desk;
        cut = new Cut(before, state.shift(), sameSeason);
        after = desk.terms;
        rules = desk.outlook.rules;
        old = new OpenJobs(before, state);
    }

    /** Jobs keep their ids and their progress. Within a season the totals run on, and the plan holds until there is a new one. */
    Watch takeOver() {
        boolean same = cut.sameSeason();
        Duration moved = Duration.between(before.start(), after.start());
        // Intervals move with the shifts, so that each job still opens in the same one.
        Instant origin = Objects.requireNonNullElse(old.carried().origin(), before.start())
                .plus(same ? moved : Duration.ZERO);
        var jobs = new JobHandover(new Counterparts(before.farm(), after.farm()), old, rules);
        var services = new ServiceHandover(cut, jobs, desk.outlook.timetable, origin);
        Map<String, Carried.Earlier> earlier = new TreeMap<>(services.earlier);
        List<Integer> opened = new ArrayList<>();
        for (Task task : after.farm().tasks()) {
            int was = placeBefore(task);
            int repairs = was < 0 ? 0 : state.opened().get(was);
            opened.add(
                    services.preventive.containsKey(task.id())
                            ? services.preventive.get(task.id()).size()
                            : repairs);
            if (task.corrective() && repairs > 0 && (!same || isCarried(was))) {
                earlier.put(task.id(), Carried.Earlier.NONE);
            }
        }
        List<Double> rates = rates();
        Plan plan = same
                ? new Plan(
                        state.plan().id(),
                        state.plan().fromShift(),
                        state.plan().tuning(),
                        rates,
                        null)
                : Plan.fallback(after.farm());
        var carried = new DeskState(
                cut.shift(),
                state.jobs().stream().flatMap(job -> jobs.carry(job).stream()).toList(),
                services.preventive,
                opened,
                restarts(moved.toSeconds() / 3600.0),
                charters(),
                same ? state.lastIncomePerHour() : 0,
                same ? state.lastPowerKw() : 0,
                same ? state.ledger() : List.of(),
                plan,
                same ? Drift.since(-1, 0, rates) : Drift.none(after.farm()),
                new Carried(
                        origin,
                        services.services,
                        parts(),
                        ages(),
                        same && before.farm().models().equals(after.farm().models())
                                ? old.carried().lastOutput()
                                : List.of(),
                        earlier));
        var season = new Season(desk.outlook, after.policy());
        desk.roster.load(carried, season);
        services.openFresh(season.books);
        return new Watch(desk, season, plan, carried.drift(), earlier, carried);
    }

    /** Where a task stood among the earlier ones, or -1. */
    private int placeBefore(Task task) {
        return before.farm()
                .counterpart(after.farm(), task.id())
                .map(before.farm().tasks()::indexOf)
                .orElse(-1);
    }

    private boolean isCarried(int oldTask) {
        return old.carried()
                .earlier()
                .containsKey(before.farm().tasks().get(oldTask).id());
    }

    /** What has been learnt of a rate holds while the farm states the same one. */
    private List<Double> rates() {
        List<Double> learnt = state.drift().estimate(before.farm(), state.shift());
        List<Double> was = before.farm().failureRates();
        List<Double> stated = after.farm().failureRates();
        return IntStream.range(0, stated.size())
                .mapToObj(task -> {
                    int at = placeBefore(after.farm().tasks().get(task));
                    return at >= 0 && was.get(at).equals(stated.get(task)) ? learnt.get(at) : stated.get(task);
                })
                .toList();
    }

    private Map<String, Double> restarts(double movedHours) {
        Map<String, Double> restarts = new TreeMap<>(state.restarts());
        restarts.replaceAll((_, hour) -> hour - movedHours);
        restarts.entrySet().removeIf(each -> each.getValue() <= 0 || rules.grid.indexOf(each.getKey()) < 0);
        return restarts;
    }

    /** A charter keeps its dates, whatever shifts they now fall in. */
    private List<DeskState.Chartered> charters() {
        return state.charters().stream()
                .filter(each -> {
                    int vessel = desk.roster.vessels.indexOf(each.vessel());
                    return vessel >= 0 && rules.onRequest[rules.routeOfVessel[vessel]];
                })
                .map(each -> new DeskState.Chartered(each.vessel(), shiftOf(each.arrives()), shiftOf(each.leaves())))
                .filter(each -> each.leaves() >= cut.shift())
                .toList();
    }

    private int shiftOf(int oldShift) {
        ShiftCalendar calendar = after.farm().calendar();
        return cut.sameSeason()
                ? oldShift
                : (int) (calendar.numberAtOrAfter(before.startOf(oldShift)) - calendar.numberAtOrAfter(after.start()));
    }

    /** A stock that is made smaller keeps the parts that come first. */
    private Map<String, List<Instant>> parts() {
        Map<String, List<Instant>> parts = new TreeMap<>();
        old.carried().parts().forEach((id, orders) -> {
            Part was = before.farm().task(id).map(Task::part).orElse(null);
            Task task = after.farm().counterpart(before.farm(), id).orElse(null);
            if (was != null && task != null && task.part() != null) {
                int neverTaken = was.stock() - orders.size();
                parts.put(task.id(), orders.subList(0, Math.clamp(task.part().stock() - neverTaken, 0, orders.size())));
            }
        });
        return parts;
    }

    /** An asset whose day of commissioning is put right takes its age from that day, unless something of it was renewed. */
    private Carried.@Nullable Ages ages() {
        Carried.Ages ages = old.carried().ages();
        if (ages == null) {
            return null;
        }
        Map<String, LocalDate> was = commissioned(before.farm());
        Map<String, LocalDate> is = commissioned(after.farm());
        Set<String> stopped = old.shares(List.of()).entrySet().stream()
                .filter(each -> each.getValue() == 0)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        Map<String, Carried.Age> kept = new TreeMap<>();
        ages.assets().forEach((asset, age) -> {
            boolean redated = !Objects.equals(was.get(asset), is.get(asset));
            // One that has not yet run is dated afresh too, as it may have been commissioned since.
            if (!age.clocks().isEmpty() || !(redated || (age.seconds() == 0 && is.containsKey(asset)))) {
                kept.put(asset, aged(age, stopped.contains(asset)));
            }
        });
        return new Carried.Ages(ages.seed(), kept);
    }

    /** A season counts no running before its start, so that is added here. */
    private Carried.Age aged(Carried.Age age, boolean stopped) {
        Map<String, Carried.Clock> clocks = new TreeMap<>();
        age.clocks()
                .forEach((id, clock) ->
                        after.farm().counterpart(before.farm(), id).ifPresent(task -> clocks.put(task.id(), clock)));
        long since = Math.max(0, Duration.between(age.at(), after.start()).toSeconds());
        return new Carried.Age(age.at().plusSeconds(since), age.seconds() + (stopped ? 0 : since), clocks);
    }

    private static Map<String, LocalDate> commissioned(Farm farm) {
        Map<String, LocalDate> days = new HashMap<>();
        for (Asset asset : farm.layout()) {
            if (asset.commissioned() != null) {
                days.put(asset.id(), asset.commissioned());
                days.put(asset.cable(), asset.commissioned());
            }
        }
        return days;
    }
}
