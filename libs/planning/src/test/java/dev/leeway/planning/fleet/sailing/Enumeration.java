package dev.leeway.planning.fleet.sailing;

import dev.leeway.offshore.Limits;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.Technician;
import dev.leeway.planning.fleet.sailing.Facts.Boat;
import dev.leeway.planning.fleet.sailing.Facts.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Tries every way to sail a small morning: each job on each vessel or left out, every order of drops and pick-ups, and
 * with a crew list every team. It is for whole jobs with given values, times on the quarter hour, absences for the whole
 * shift, and crew boats whose limits under way are no stricter than at work.
 */
final class Enumeration {
    private static final double SLACK = 1e-9;

    /** The hours between which a trip must lie, and within those the hours for its stops. */
    private record Window(double depart, double firstStop, double lastEnd, double back) {}

    /**
     * The first stops of a trip, each as early as can be. Sets of jobs are bits.
     *
     * @param ready by job, when its team can be picked up
     */
    private record Begun(
            Begun before, int job, int dropped, int out, double time, double[] ready, double km, int peak) {
        /** Whatever can follow the other can follow this one, no later and for no more. */
        boolean isAsGoodAs(Begun other) {
            boolean good = time <= other.time && km <= other.km && peak <= other.peak;
            for (int j = 0; good && j < ready.length; j++) {
                good = !has(out, j) || ready[j] <= Math.max(other.ready[j], other.time);
            }
            return good;
        }
    }

    /** What a trip takes from the others. {@code people} are bits of the crew list. */
    private record Takes(int jobs, int technicians, int people) {}

    /** All that matters to a trip's teams: by job those that are out with it, and who can be on board. */
    private record Shape(int jobs, List<Integer> together, int fit) {}

    private final Facts facts;
    private final List<Job> jobs;
    private final boolean everyOrder;
    private final double[][] km;
    private final Map<Integer, Boolean> sharedLifts = new HashMap<>();
    private final Map<Integer, int[]> teams = new HashMap<>();
    private final Map<Shape, Set<Integer>> crews = new HashMap<>();
    private final List<Map<Takes, Double>> costs = new ArrayList<>();
    /** By the jobs of each vessel, the best value less trip cost. */
    private final Map<List<Integer>, Double> gains = new HashMap<>();

    Enumeration(SailingRequest request) {
        this(request, !request.crew().isEmpty());
    }

    /** With {@code everyOrder} it goes on even with stops that others are as good as, which names need. */
    Enumeration(SailingRequest request, boolean everyOrder) {
        this.everyOrder = everyOrder;
        facts = new Facts(request);
        jobs = facts.jobs;
        km = jobs.stream()
                .map(from -> jobs.stream()
                        .mapToDouble(to -> facts.km(from.asset(), to.asset()))
                        .toArray())
                .toArray(double[][]::new);
        for (Boat boat : facts.boats) {
            var cheapest = new HashMap<>(Map.of(new Takes(0, 0, 0), 0.0));
            windows(boat).forEach(window -> new Voyage(boat, window).tryAll(cheapest));
            costs.add(cheapest);
        }
        combine(new ArrayList<>(), 0, 0, 0);
    }

    double best() {
        return Collections.max(gains.values());
    }

    /** Of the plans whose vessel for each job is as wanted; a job that is left out has none. */
    OptionalDouble best(Predicate<Map<String, String>> wanted) {
        return gains.entrySet().stream()
                .filter(plan -> wanted.test(vesselByJob(plan.getKey())))
                .mapToDouble(Map.Entry::getValue)
                .max();
    }

    private Map<String, String> vesselByJob(List<Integer> sets) {
        var vessels = new HashMap<String, String>();
        for (int v = 0; v < sets.size(); v++) {
            for (int j : members(sets.get(v))) {
                vessels.put(jobs.get(j).id(), facts.boats.get(v).name());
            }
        }
        return vessels;
    }

    private static boolean has(int set, int member) {
        return (set >> member & 1) == 1;
    }

    private static int[] members(int set) {
        return BitSet.valueOf(new long[] {set}).stream().toArray();
    }

    private void combine(List<Takes> chosen, int taken, int people, double cost) {
        if (chosen.size() == costs.size()) {
            gains.merge(chosen.stream().map(Takes::jobs).toList(), worth(taken) - cost, Math::max);
            return;
        }
        Boat boat = facts.boats.get(chosen.size());
        int left = facts.technicians(boat.base(), 0, facts.length);
        for (int v = 0; v < chosen.size(); v++) {
            left -= facts.boats.get(v).base().equals(boat.base())
                    ? chosen.get(v).technicians()
                    : 0;
        }
        for (Map.Entry<Takes, Double> trip : costs.get(chosen.size()).entrySet()) {
            Takes takes = trip.getKey();
            if ((takes.jobs() & taken) == 0
                    && (takes.people() & people) == 0
                    && takes.technicians() <= left
                    && !sharesALift(takes.jobs() | taken)) {
                chosen.add(takes);
                combine(chosen, taken | takes.jobs(), people | takes.people(), cost + trip.getValue());
                chosen.removeLast();
            }
        }
    }

    private boolean sharesALift(int set) {
        return sharedLifts.computeIfAbsent(
                set,
                _ -> Arrays.stream(members(set))
                        .anyMatch(j -> Arrays.stream(members(set))
                                .anyMatch(k -> j < k && facts.excludeEachOther(jobs.get(j), jobs.get(k)))));
    }

    private double worth(int set) {
        double sum = 0;
        for (int j = 0; j < jobs.size(); j++) {
            sum += has(set, j) ? jobs.get(j).order().value() : 0;
        }
        return sum;
    }

    private List<Window> windows(Boat boat) {
        var windows = new ArrayList<Window>();
        for (double from = 0; from < facts.length; from += 0.25) {
            if (mayBeOut(boat, boat.atWork(), from) && !mayBeOut(boat, boat.atWork(), from - 0.25)) {
                double depart = from;
                while (mayBeOut(boat, boat.underWay(), depart - 0.25)) {
                    depart -= 0.25;
                }
                double until = endOfCalm(boat, boat.atWork(), from);
                windows.add(new Window(depart, from, until, endOfCalm(boat, boat.underWay(), until)));
            }
        }
        return windows;
    }

    private double endOfCalm(Boat boat, Limits limits, double from) {
        return mayBeOut(boat, limits, from) ? endOfCalm(boat, limits, from + 0.25) : from;
    }

    /** For the quarter of an hour that begins then. */
    private boolean mayBeOut(Boat boat, Limits limits, double from) {
        return from >= Math.max(0, facts.at(facts.request.from()))
                && from < facts.length
                && facts.isInSeason(boat.type())
                && (facts.firstShift || boat.type().nights())
                && !facts.isHeld(boat, from, from + 0.25)
                && facts.isWithin(limits, from, from + 0.25);
    }

    /** Each set of people who can make up all teams of a trip. */
    private Set<Integer> crews(Shape shape) {
        return crews.computeIfAbsent(shape, _ -> {
            var found = new HashSet<Integer>();
            man(shape, 0, new int[jobs.size()], 0, found);
            return found;
        });
    }

    private int[] teamsFor(int j) {
        List<Technician> crew = facts.request.crew();
        return teams.computeIfAbsent(
                j,
                _ -> IntStream.range(0, 1 << crew.size())
                        .filter(team -> Integer.bitCount(team) == jobs.get(j).team())
                        .filter(team -> facts.hasSkills(
                                Arrays.stream(members(team)).mapToObj(crew::get).toList(), jobs.get(j), facts.length))
                        .toArray());
    }

    private void man(Shape shape, int j, int[] chosen, int people, Set<Integer> found) {
        if (j == jobs.size()) {
            found.add(people);
        } else if (!has(shape.jobs(), j)) {
            man(shape, j + 1, chosen, people, found);
        } else {
            int free = shape.fit();
            for (int k = 0; k < j; k++) {
                free &= has(shape.together().get(j), k) ? ~chosen[k] : -1;
            }
            for (int team : teamsFor(j)) {
                if ((team & ~free) == 0) {
                    chosen[j] = team;
                    man(shape, j + 1, chosen, people | team, found);
                }
            }
        }
    }

    /** The trips of one vessel in one window. */
    private final class Voyage {
        private final Boat boat;
        private final Window window;
        private final double[] homeKm;
        private final double[] response;
        private final int able;
        private final int onDuty;

        Voyage(Boat boat, Window window) {
            this.boat = boat;
            this.window = window;
            homeKm = jobs.stream()
                    .mapToDouble(job -> facts.kmFromHome(boat, job.asset()))
                    .toArray();
            response = jobs.stream()
                    .mapToDouble(job -> facts.responseHours(boat, job))
                    .toArray();
            able = setOf(
                    jobs,
                    job -> facts.mayDo(boat, job)
                            && job.hours() <= facts.longestVisit(boat, job)
                            && (facts.firstShift || !job.task().dayOnly())
                            && !facts.request.blocked().containsKey(job.id()));
            onDuty = setOf(
                    facts.request.crew(),
                    person -> facts.objections(person, boat, 0, facts.length).isEmpty());
        }

        private static <T> int setOf(List<T> all, Predicate<T> wanted) {
            return IntStream.range(0, all.size())
                    .map(i -> wanted.test(all.get(i)) ? 1 << i : 0)
                    .sum();
        }

        void tryAll(Map<Takes, Double> cheapest) {
            List<Begun> layer = List.of(new Begun(null, -1, 0, 0, window.depart(), new double[jobs.size()], 0, 0));
            while (!layer.isEmpty()) {
                var next = new HashMap<Integer, List<Begun>>();
                for (Begun begun : layer) {
                    if (begun.job() >= 0 && begun.out() == 0) {
                        goHome(begun, cheapest);
                    }
                    for (int j = 0; j < jobs.size(); j++) {
                        if (mayStop(begun, j)) {
                            keep(stop(begun, j, true), next);
                        }
                    }
                }
                layer = next.values().stream().flatMap(List::stream).toList();
            }
        }

        private boolean mayStop(Begun begun, int j) {
            if (!has(able, j) || has(begun.dropped() & ~begun.out(), j)) {
                return false;
            }
            for (int k = 0; k < jobs.size(); k++) {
                if (k != j
                        && has(begun.out(), k)
                        && (jobs.get(k).task().vesselStays() || boat.hoursFor(km[j][k]) > response[k] + SLACK)) {
                    return false;
                }
            }
            return true;
        }

        /** Without {@code clock} it waits only for work to end, as a trip does that leaves late enough. */
        private Begun stop(Begun begun, int j, boolean clock) {
            Job job = jobs.get(j);
            boolean drop = !has(begun.out(), j);
            double leg = begun.job() < 0 ? homeKm[j] : km[begun.job()][j];
            double time = Math.max(begun.time() + boat.hoursFor(leg), begun.ready()[j]);
            if (clock) {
                time = Math.max(time, window.firstStop());
                time = job.order().earliest() == null
                        ? time
                        : Math.max(time, facts.at(job.order().earliest()));
            }
            time += boat.type().dockHours();
            double[] ready = begun.ready().clone();
            ready[j] = drop ? time + job.task().setupHours() + job.hours() : 0;
            int out = begun.out() ^ 1 << j;
            int away = 0;
            for (int k = 0; k < jobs.size(); k++) {
                away += has(out, k) ? jobs.get(k).team() : 0;
            }
            return new Begun(
                    begun,
                    j,
                    begun.dropped() | 1 << j,
                    out,
                    time,
                    ready,
                    begun.km() + leg,
                    Math.max(begun.peak(), away));
        }

        private void keep(Begun begun, Map<Integer, List<Begun>> next) {
            double end = Math.max(begun.time(), begun.ready()[begun.job()]);
            if (begun.peak() > boat.type().technicians() || end > window.lastEnd() + SLACK) {
                return;
            }
            List<Begun> alike = next.computeIfAbsent(
                    begun.dropped() << 16 | begun.out() << 4 | begun.job(), _ -> new ArrayList<>());
            if (!everyOrder) {
                for (Begun other : alike) {
                    if (other.isAsGoodAs(begun)) {
                        return;
                    }
                }
                alike.removeIf(begun::isAsGoodAs);
            }
            alike.add(begun);
        }

        private void goHome(Begun last, Map<Takes, Double> cheapest) {
            double passage = boat.hoursFor(homeKm[last.job()]);
            if (last.time() + passage > window.back() + SLACK) {
                return;
            }
            double cost = (last.km() + homeKm[last.job()]) * boat.type().costPerKm();
            if (!facts.isNamed(boat)) {
                cheapest.merge(new Takes(last.dropped(), boat.ownCrew() ? 0 : last.peak(), 0), cost, Math::min);
                return;
            }
            double hours = withoutClock(last).time() - window.depart() + passage;
            int fit =
                    onDuty & setOf(facts.request.crew(), each -> each.hours() == null || hours <= each.hours() + SLACK);
            var together = new ArrayList<>(Collections.nCopies(jobs.size(), 0));
            for (Begun at = last; at.job() >= 0; at = at.before()) {
                for (int j = 0; j < jobs.size(); j++) {
                    together.set(j, together.get(j) | (has(at.out(), j) ? at.out() : 0));
                }
            }
            for (int people : crews(new Shape(last.dropped(), together, fit))) {
                if (Integer.bitCount(people) <= boat.type().technicians()) {
                    cheapest.merge(new Takes(last.dropped(), Integer.bitCount(people), people), cost, Math::min);
                }
            }
        }

        private Begun withoutClock(Begun begun) {
            return begun.job() < 0 ? begun : stop(withoutClock(begun.before()), begun.job(), false);
        }
    }
}
