package dev.leeway.planning.fleet.sailing;

import static dev.leeway.planning.fleet.sailing.Copies.at;
import static dev.leeway.planning.fleet.sailing.Copies.bases;
import static dev.leeway.planning.fleet.sailing.Copies.each;
import static dev.leeway.planning.fleet.sailing.Copies.farm;
import static dev.leeway.planning.fleet.sailing.Copies.hours;
import static dev.leeway.planning.fleet.sailing.Copies.orders;
import static dev.leeway.planning.fleet.sailing.Copies.renamed;
import static dev.leeway.planning.fleet.sailing.Copies.storm;
import static dev.leeway.planning.fleet.sailing.Copies.tasks;
import static dev.leeway.planning.fleet.sailing.Copies.types;
import static dev.leeway.planning.fleet.sailing.Copies.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.offshore.Hire;
import dev.leeway.offshore.Limits;
import dev.leeway.offshore.PortCall;
import dev.leeway.offshore.Position;
import dev.leeway.offshore.Shifts;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.Move;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.SailingPlan.Action;
import dev.leeway.offshore.sailing.SailingPlan.Stop;
import dev.leeway.offshore.sailing.SailingPlan.Trip;
import dev.leeway.offshore.sailing.Technician;
import dev.leeway.planning.fleet.sailing.Facts.Boat;
import dev.leeway.planning.fleet.sailing.Facts.Job;
import dev.leeway.planning.fleet.sailing.SailingReferee.Broken;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Breaks each rule on purpose, in a plan that is written out here or in its request. */
class SailingRefereeTest {
    private static final LocalDate DAY = LocalDate.of(2026, 6, 8);
    private static final String FIRST = "port-ctv-1";
    private static final String SECOND = "port-ctv-2";

    private final SailingRequest request = morning();
    private final Facts facts = new Facts(request);
    private final SailingPlan plan = written();

    private static SailingRequest morning() {
        SailingRequest reference = tasks(GridFarm.morning(2), task -> with(task, "skills", List.of("hv")));
        return reference.toBuilder()
                .orders(reference.orders().subList(0, 4))
                .crew(IntStream.range(0, 12)
                        .mapToObj(p -> Technician.of("T" + p, "port", List.of("hv")))
                        .toList())
                .days(2)
                .build();
    }

    private SailingPlan written() {
        Trip first = trip(
                FIRST,
                7.25,
                names(0, 7),
                drop("WO1", 2.5, 0),
                drop("WO3", 3, 3),
                pickUp("WO1", 5, 0),
                pickUp("WO3", 5.5, 3));
        Trip second = trip(SECOND, 9.5, names(7, 4), drop("WO2", 3, 7), pickUp("WO2", 7.5, 7));
        return new SailingPlan(
                facts.time(0),
                facts.time(12),
                14_500,
                first.cost() + second.cost(),
                15_000.0,
                List.of(first, second),
                List.of(),
                List.of(new SailingPlan.LeftOut("WO4", "D6", "repair", "Left for this test", false, true)),
                List.of(new SailingPlan.Window(FIRST, facts.time(0), facts.time(12))),
                List.of(new SailingPlan.Ashore("T11", "Not needed", true)),
                tomorrow("WO4", 4),
                List.of(),
                List.of(),
                List.of());
    }

    private List<SailingPlan.Day> tomorrow(String job, double hours) {
        var work =
                new SailingPlan.Work(facts.time(24), FIRST, job, facts.job(job).asset(), "repair", hours);
        return List.of(new SailingPlan.Day(DAY.plusDays(1), 0.9, 0.6, 7, List.of(work), List.of()));
    }

    private static List<String> names(int first, int count) {
        return IntStream.range(first, first + count).mapToObj(p -> "T" + p).toList();
    }

    private Stop drop(String id, double time, int firstName) {
        Job job = facts.job(id);
        return new Stop(
                facts.time(time),
                job.asset(),
                id,
                "repair",
                Action.DROP,
                job.team(),
                names(firstName, job.team()),
                job.hours(),
                0,
                job.order().value());
    }

    private Stop pickUp(String id, double time, int firstName) {
        return with(drop(id, time, firstName), "action", Action.PICK_UP);
    }

    private Trip trip(String vessel, double back, List<String> names, Stop... stops) {
        Boat boat = facts.boat(vessel);
        double km = facts.kmFromHome(boat, stops[0].asset()) + facts.kmFromHome(boat, stops[stops.length - 1].asset());
        for (int s = 1; s < stops.length; s++) {
            km += facts.km(stops[s - 1].asset(), stops[s].asset());
        }
        return new Trip(
                vessel,
                "port",
                "ctv",
                facts.time(1),
                facts.time(back),
                km,
                8 * km,
                names.size(),
                names,
                List.of(stops));
    }

    @Test
    void passesAPlanThatKeepsThemAll() {
        assertThat(SailingReferee.check(request, plan)).isEmpty();
        assertThat(SailingReferee.check(atSea(), plan)).isEmpty();
        assertThat(SailingReferee.check(type("daylight", true), plan)).isEmpty();
        assertThat(SailingReferee.check(moved(null), plan)).isEmpty();
        assertThat(SailingReferee.check(moved(FIRST), with(plan, "warnings", List.of("WO4 no longer fits"))))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Rule.class)
    void namesARuleThatIsBroken(Rule rule) {
        assertThat(breaches(rule))
                .isNotEmpty()
                .allSatisfy(
                        broken -> assertThat(broken).extracting(Broken::rule).contains(rule));
    }

    private List<List<Broken>> breaches(Rule rule) {
        return Stream.concat(
                        requestsThatBreak(rule).stream().map(other -> SailingReferee.check(other, plan)),
                        plansThatBreak(rule).stream().map(other -> SailingReferee.check(stage(rule), other)))
                .toList();
    }

    /** The request for which {@link #plansThatBreak} are meant. */
    private SailingRequest stage(Rule rule) {
        return switch (rule) {
            case PAST_IS_KEPT, NOBODY_JOINS_AT_SEA -> atSea();
            case LEAST_VISIT_AND_QUARTERS ->
                orders(request, order -> order.id().equals("WO1") ? with(order, "hours", 20.0) : order);
            case ALONE_AT_A_LIFT -> tasks(order("asset", "B3"), task -> with(task, "lift", true));
            default -> request;
        };
    }

    private List<SailingRequest> requestsThatBreak(Rule rule) {
        var ended = new Hire(0, 0, MonthDay.of(5, 1), MonthDay.of(6, 7), null);
        return switch (rule) {
            case KNOWN_VESSEL_AND_JOB ->
                List.of(with(request, "orders", request.orders().subList(1, 4)), order("asset", "A1"));
            case WITHIN_THE_SHIFT ->
                List.of(
                        with(request, "from", facts.time(1.01)),
                        farm(request, "shifts", new Shifts(LocalTime.of(7, 0), 9, false)));
            case SAILING_TIME -> List.of(type("speedKnots", 18.0), type("dockHours", 0.45));
            case TIME_FOR_THE_WORK -> List.of(task("setupHours", 0.26));
            case VESSEL_STAYS -> List.of(task("vesselStays", true));
            case EARLIEST -> List.of(order("earliest", facts.time(2.51)));
            case RESPONSE_TIME -> List.of(type("responseMinutes", 5.0), task("responseMinutes", 5.0));
            case VESSEL_DOES_THE_TASK -> List.of(type("jackingHours", 1.0));
            case WHOLE_OR_LEFT -> List.of(order("hours", 2.0));
            case LONGEST_VISIT -> List.of(type("workHours", 3.5), task("maxHoursPerVisit", 3.5), order("hours", 1.0));
            case DAY_ONLY -> List.of(byNight(task("dayOnly", true)));
            case BLOCKED -> List.of(with(request, "blocked", Map.of("WO3", "No part")));
            case WEATHER_AT_WORK -> List.of(storm(request, 4, 5), hours(request, hour -> with(hour, "windMs", 20.1)));
            case WEATHER_UNDER_WAY ->
                List.of(storm(request, 9, 10), storm(request, 1, 2), type("transit", new Limits(0.5, 20)));
            case UNKNOWN_WEATHER ->
                List.of(
                        with(request, "hours", request.hours().subList(0, 16)),
                        with(
                                request,
                                "hours",
                                request.hours().stream()
                                        .filter(hour -> facts.at(hour.time()) != 4)
                                        .toList()),
                        with(request, "hours", at(request.hours(), 11, hour -> with(hour, "windMs", null))));
            case DAYLIGHT ->
                List.of(farm(
                        type("daylight", true),
                        "layout",
                        each(facts.farm.layout(), asset -> with(asset, "position", new Position(-60, 1)))));
            case SEASON -> List.of(type("hire", ended));
            case VESSEL_BY_NIGHT -> List.of(byNight(request));
            case UNAVAILABLE -> List.of(unavailable(SECOND, null));
            case PORT_CALL ->
                List.of(types(type("staysOffshore", true), type -> with(type, "portCall", new PortCall(2, 24))));
            case MOTHER_ON_SITE, MOTHERS_TECHNICIANS -> List.of(withoutMother());
            case TEAM_SIZE -> List.of(order("technicians", 4));
            case SEATS -> List.of(type("technicians", 6));
            case BASE_TECHNICIANS ->
                List.of(bases(request, base -> with(base, "technicians", 10)), unavailable("port", 38));
            case NAMES -> List.of(person("name", "Nobody"), type("ownCrew", true));
            case OWN_BASE -> List.of(person("base", "quay"));
            case ROTATION -> List.of(person("rotation", new Technician.Rotation(14, 14, DAY.plusDays(1))));
            case ABSENCE ->
                List.of(person("absences", List.of(new Technician.Absence(facts.time(7), facts.time(8), ""))));
            case CERTIFICATE -> List.of(person("certificates", Map.of("medical", DAY.minusDays(1))));
            case HOURS_AT_SEA -> List.of(person("hours", 6.2));
            case DAYS_OR_NIGHTS -> List.of(person("nights", true), byNight(request));
            case SKILLS ->
                List.of(
                        order("skills", List.of("rope")),
                        with(
                                order("skills", List.of("hv", "hv", "hv")),
                                "crew",
                                person("certificates", Map.of("hv", DAY.minusDays(1)))
                                        .crew()));
            case MOVE_KEPT_OR_WARNED_OF ->
                Stream.of(
                                new Move("WO1", SECOND, null, null),
                                new Move("WO1", null, null, null),
                                new Move("WO1", null, "T11", null),
                                new Move(null, null, "T0", null))
                        .map(move -> request.toBuilder().move(move).build())
                        .toList();
            case TOTALS -> List.of(type("costPerKm", 8.01), order("value", 5701.0));
            case WINDOWS_ARE_CALM -> List.of(storm(request, 11, 12));
            default -> List.of();
        };
    }

    private List<SailingPlan> plansThatBreak(Rule rule) {
        Trip first = plan.trips().getFirst();
        return switch (rule) {
            case ONE_TRIP -> List.of(second("vessel", FIRST));
            case DROP_THEN_PICK_UP ->
                List.of(
                        first("stops", first.stops().subList(0, 3)),
                        first("stops", first.stops().reversed()));
            case ONE_VISIT -> List.of(second("stops", List.of(drop("WO3", 3, 7), pickUp("WO3", 7.5, 7))));
            case LEAST_VISIT_AND_QUARTERS -> List.of(visit("hours", 0.75), visit("hours", 1.1));
            case ENOUGH_ON_BOARD -> List.of(first("technicians", 6));
            case NAMES -> List.of(visit("names", List.of("T0", "T1")), visit("names", List.of("T0", "T1", "T1")));
            case ONE_VESSEL_EACH -> List.of(with(plan, "trips", renamed(plan.trips(), "T7", "T0")));
            case ONE_PLACE_AT_A_TIME -> List.of(visit("names", names(1, 3)));
            case TEAM_WAS_ON_BOARD -> List.of(visit("names", List.of("T0", "T1", "T11")));
            case PAST_IS_KEPT ->
                List.of(
                        first("depart", facts.time(0.9)),
                        first("stops", at(first.stops(), 0, stop -> with(stop, "time", facts.time(2.4)))),
                        with(plan, "trips", plan.trips().subList(0, 1)));
            case NOBODY_JOINS_AT_SEA -> List.of(with(plan, "trips", renamed(plan.trips(), "T7", "T11")));
            case TOTALS ->
                List.of(
                        with(plan, "value", 14_501.0),
                        with(plan, "tripCost", 0.0),
                        first("km", 100.0),
                        visit("hoursLeft", 1.0));
            case PLANNED_OR_LEFT_OUT ->
                List.of(
                        with(plan, "leftOut", List.of()),
                        with(plan, "leftOut", each(plan.leftOut(), left -> with(left, "reason", ""))));
            case SAILS_OR_IDLE ->
                List.of(with(
                        plan,
                        "idle",
                        List.of(new SailingPlan.Idle(FIRST, Dispatch.Cause.NO_WEATHER_DATA, "No forecast"))));
            case ABOARD_OR_ASHORE -> List.of(with(plan, "ashore", List.of()));
            case BOUND -> List.of(plan.withBound(plan.value() - plan.tripCost() - 0.02));
            case OUTLOOK ->
                List.of(with(plan, "outlook", tomorrow("WO4", 4.25)), with(plan, "outlook", tomorrow("WO1", 1)));
            case ALONE_AT_A_LIFT -> List.of(visit("asset", "B3"));
            default -> List.of();
        };
    }

    private SailingRequest type(String component, Object value) {
        return types(request, type -> with(type, component, value));
    }

    private SailingRequest task(String component, Object value) {
        return tasks(request, task -> with(task, component, value));
    }

    private SailingRequest order(String component, Object value) {
        return with(request, "orders", at(request.orders(), 0, order -> with(order, component, value)));
    }

    private SailingRequest person(String component, Object value) {
        return with(request, "crew", at(request.crew(), 0, person -> with(person, component, value)));
    }

    private SailingRequest moved(String vessel) {
        return request.toBuilder().move(new Move("WO4", vessel, null, null)).build();
    }

    private SailingRequest unavailable(String name, Integer technicians) {
        var held = new SailingRequest.Unavailable(name, technicians, facts.time(7), facts.time(8), "Held");
        return with(request, "unavailable", List.of(held));
    }

    /** The same hours, as the second shift of a day that begins in the evening. */
    private static SailingRequest byNight(SailingRequest request) {
        return farm(request, "shifts", new Shifts(LocalTime.of(19, 0), 12, false));
    }

    private SailingRequest withoutMother() {
        VesselType ctv = facts.farm.vessels().getFirst();
        VesselType mother = with(with(with(ctv, "id", "sov"), "staysOffshore", true), "daughterCraft", List.of("ctv"));
        return farm(request, "vessels", List.of(ctv, mother));
    }

    private SailingRequest atSea() {
        return request.toBuilder()
                .previous(plan.trips())
                .from(facts.time(2.75))
                .atSea(Map.of(FIRST, 1, SECOND, 0))
                .build();
    }

    private SailingPlan first(String component, Object value) {
        return with(plan, "trips", at(plan.trips(), 0, trip -> with(trip, component, value)));
    }

    private SailingPlan second(String component, Object value) {
        return with(plan, "trips", at(plan.trips(), 1, trip -> with(trip, component, value)));
    }

    /** With both stops of WO1 changed. */
    private SailingPlan visit(String component, Object value) {
        return first(
                "stops",
                each(
                        plan.trips().getFirst().stops(),
                        stop -> stop.job().equals("WO1") ? with(stop, component, value) : stop));
    }
}
