package dev.leeway.planning.fleet.sailing;

import dev.leeway.offshore.Limits;
import dev.leeway.offshore.sailing.Move;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.SailingPlan.Stop;
import dev.leeway.offshore.sailing.SailingPlan.Trip;
import dev.leeway.offshore.sailing.Technician;
import dev.leeway.planning.fleet.sailing.Facts.Boat;
import dev.leeway.planning.fleet.sailing.Facts.Job;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The {@link SailingReferee}'s rules about what a plan says beside its trips. */
final class PaperReferee {
    private static final double CENT = 0.0101;

    private final SailingReferee referee;
    private final Facts facts;
    private final SailingPlan plan;

    PaperReferee(SailingReferee referee, SailingPlan plan) {
        this.referee = referee;
        this.facts = referee.facts;
        this.plan = plan;
    }

    void check() {
        totals();
        accountFor(
                Rule.PLANNED_OR_LEFT_OUT,
                facts.jobs.stream().map(Job::id),
                plan.drops().stream().map(Stop::job),
                plan.leftOut().stream().filter(each -> !each.reason().isBlank()).map(SailingPlan.LeftOut::job));
        Predicate<String> routed = name -> facts.boat(name).type().jackingHours() == 0;
        accountFor(
                Rule.SAILS_OR_IDLE,
                facts.boats.stream().map(Boat::name).filter(routed),
                plan.trips().stream().map(Trip::vessel),
                plan.idle().stream()
                        .filter(each -> !each.reason().isBlank())
                        .map(SailingPlan.Idle::vessel)
                        .filter(routed));
        accountFor(
                Rule.ABOARD_OR_ASHORE,
                facts.request.crew().stream().map(Technician::name),
                plan.trips().stream().flatMap(trip -> trip.names().stream()),
                plan.ashore().stream().filter(each -> !each.reason().isBlank()).map(SailingPlan.Ashore::name));
        plan.windows().forEach(this::window);
        List<Move> moves = facts.request.moves();
        for (int m = 0; m < moves.size(); m++) {
            Move move = moves.get(m);
            if (moves.stream().skip(m + 1L).noneMatch(later -> overrules(later, move))) {
                String subject = Objects.requireNonNullElse(move.technician(), move.job());
                referee.require(
                        isKept(move, plan.trips()) || plan.warnings().stream().anyMatch(each -> each.contains(subject)),
                        Rule.MOVE_KEPT_OR_WARNED_OF,
                        move.inWords());
            }
        }
        referee.require(
                plan.bound() == null || plan.bound() >= plan.value() - plan.tripCost() - CENT,
                Rule.BOUND,
                plan.bound(),
                plan.value() - plan.tripCost());
        outlook();
    }

    private void accountFor(Rule rule, Stream<String> all, Stream<String> used, Stream<String> explained) {
        List<String> wanted = all.sorted().toList();
        List<String> found = Stream.concat(used, explained).sorted().toList();
        referee.require(found.equals(wanted), rule, found, "of", wanted);
    }

    private void same(double said, double found, double within, String what) {
        referee.require(Math.abs(said - found) <= within, Rule.TOTALS, what, said, "should be", found);
    }

    private void totals() {
        same(facts.at(plan.start()), 0, 0, "start");
        same(facts.at(plan.end()), facts.length, 0, "end");
        List<Stop> drops = plan.drops();
        same(plan.value(), drops.stream().mapToDouble(Stop::value).sum(), CENT * drops.size(), "value");
        same(
                plan.tripCost(),
                plan.trips().stream().mapToDouble(Trip::cost).sum(),
                CENT * plan.trips().size(),
                "cost");
        for (Trip trip : plan.trips()) {
            double km = Arrays.stream(referee.legsKm(trip)).sum();
            Boat boat = facts.boat(trip.vessel());
            // One that was turned at sea has sailed further than from stop to stop, but no further than it can.
            double hours = facts.at(trip.back()) - facts.at(trip.depart()) + SailingReferee.ROUNDING;
            double most = 1.852 * boat.type().speedKnots() * hours;
            double said = referee.stopsMade(trip) < 0 ? km : Math.max(km, Math.min(most, trip.km()));
            same(trip.km(), said, 0.01, trip.vessel() + " km");
            same(trip.cost(), trip.km() * boat.type().costPerKm(), CENT, trip.vessel() + " cost");
        }
        for (Stop drop : drops) {
            Job job = facts.job(drop.job());
            same(drop.hoursLeft(), job.hours() - drop.hours(), 1e-3, job.id() + " hours left");
            if (job.order().value() != null) {
                double share = job.order().value() * drop.hours() / job.hours();
                // A job that is broken off at sea may count for less than its share.
                boolean brokenOff = drop.hoursLeft() > 0 && drop.time().isBefore(facts.request.from());
                double least = brokenOff ? 0 : share;
                same(drop.value(), (least + share) / 2, Math.abs(share - least) / 2 + CENT, job.id() + " value");
            }
        }
    }

    private void window(SailingPlan.Window window) {
        Boat boat = facts.boat(window.vessel());
        var either = new Limits(
                Math.max(boat.atWork().maxWaveM(), boat.underWay().maxWaveM()),
                Math.max(boat.atWork().maxWindMs(), boat.underWay().maxWindMs()));
        double from = facts.at(window.from());
        double until = facts.at(window.until());
        referee.require(
                from >= 0 && from < until && until <= facts.length && facts.isWithin(either, from, until),
                Rule.WINDOWS_ARE_CALM,
                window);
    }

    private static boolean overrules(Move later, Move move) {
        if (move.technician() == null) {
            return move.job().equals(later.job()) && (later.technician() == null || move.vessel() == null);
        }
        return move.technician().equals(later.technician())
                || move.technician().equals(later.replaces())
                || (later.technician() == null
                        && later.vessel() == null
                        && later.job().equals(move.job()));
    }

    static boolean isKept(Move move, List<Trip> trips) {
        if (move.technician() == null) {
            return Objects.equals(SailingReferee.vesselByJob(trips).get(move.job()), move.vessel());
        }
        if (move.job() == null) {
            return trips.stream().noneMatch(trip -> trip.names().contains(move.technician()));
        }
        return trips.stream()
                .flatMap(trip -> trip.stops().stream())
                .anyMatch(stop -> stop.job().equals(move.job()) && stop.names().contains(move.technician()));
    }

    private void outlook() {
        var hours = new TreeMap<String, Double>();
        plan.drops().forEach(drop -> hours.put(drop.job(), drop.hours()));
        LocalDate before = facts.day;
        for (SailingPlan.Day day : plan.outlook()) {
            referee.require(
                    day.date().isAfter(before)
                            && !day.date().isAfter(facts.day.plusDays(facts.request.days()))
                            && day.chance() >= 0
                            && day.chance() <= 1,
                    Rule.OUTLOOK,
                    day.date(),
                    day.chance());
            before = day.date();
            for (SailingPlan.Work work : day.work()) {
                Job job = facts.job(work.job());
                Boat boat = facts.boat(work.vessel());
                if (referee.require(job != null && boat != null && facts.mayDo(boat, job), Rule.OUTLOOK, work)) {
                    double sum = hours.merge(job.id(), work.hours(), Double::sum);
                    referee.require(work.hours() > 0 && sum <= job.hours() + 1e-3, Rule.OUTLOOK, work, "makes", sum);
                    referee.require(!work.shift().isBefore(plan.end()), Rule.OUTLOOK, work);
                }
            }
        }
    }
}
