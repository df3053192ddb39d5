package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.Limits;
import dev.leeway.offshore.Position;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.internal.Hours;
import dev.leeway.offshore.internal.life.Daylight;
import dev.leeway.offshore.internal.life.RouteRules;
import dev.leeway.offshore.sailing.SailingPlan;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A vessel in one shift: when it can be at sea, and whose technicians it takes. */
public final class Boat {
    private static final double MINUTE = 1.0 / 60;

    public final double speed;
    public final double dock;
    public final double costPerKm;
    public final int seats;

    final String name;
    final Route route;
    final SailingPlan.@Nullable Trip previous;
    final @Nullable UnderWay underWay;
    /** Whether its technicians come from the crew list. */
    final boolean named;
    /** When the weather, the light and its duty let it be at sea, whatever the time now. */
    final List<Window> calm = new ArrayList<>();

    private final SailingRequest request;
    private final ShiftClock shift;
    private final List<Forecast.Hour> hours;
    /** What takes hours from it whatever the weather, in words. */
    private final Map<Span, String> away = new LinkedHashMap<>();

    Boat(Rules rules, int vessel, SailingRequest request, ShiftClock shift, List<Forecast.Hour> hours, Places places) {
        this.request = request;
        this.shift = shift;
        this.hours = hours;
        int index = rules.routeOfVessel[vessel];
        name = rules.vesselName(vessel);
        route = rules.routeList.get(index);
        speed = speedOf(route);
        dock = route.type().dockHours();
        costPerKm = route.type().costPerKm();
        previous = Objects.requireNonNullElse(request.previous(), List.<SailingPlan.Trip>of()).stream()
                .filter(trip -> trip.vessel().equals(name))
                .findFirst()
                .orElse(null);
        Integer made = request.atSea().get(name);
        underWay = previous == null || made == null
                ? null
                : new UnderWay(previous, made, route, places, shift, shift.hour(request.from()));
        seats = underWay == null ? route.type().technicians() : underWay.trip.technicians();
        named = !request.crew().isEmpty()
                && !route.ownCrew()
                && (underWay == null || !underWay.trip.names().isEmpty());
        findAway(rules, index);
        for (Span passage : Span.common(onDuty(), Forecast.where(hours, hour -> hour.isWithin(underWayLimits())))) {
            for (Span site :
                    Span.common(List.of(passage), Forecast.where(hours, hour -> hour.isWithin(workLimits())))) {
                calm.add(new Window(passage.from(), site.from(), site.to(), passage.to()));
            }
        }
    }

    static double speedOf(Route route) {
        return route.type().speedKnots() * Route.KM_PER_NAUTICAL_MILE;
    }

    public boolean isAtSea() {
        return underWay != null;
    }

    /** In the plan before. */
    public boolean hadTrip() {
        return previous != null;
    }

    Limits workLimits() {
        return new Limits(route.type().maxWaveM(), route.type().maxWindMs());
    }

    Limits underWayLimits() {
        return Objects.requireNonNullElse(route.type().transit(), workLimits());
    }

    private void findAway(Rules rules, int index) {
        var whole = new Span(0, shift.hours);
        for (SailingRequest.Unavailable each : request.unavailable()) {
            if (each.technicians() == null && each.name().equals(name)) {
                away.putIfAbsent(absence(each), each.reason());
            }
        }
        if (!route.type().hire().covers(MonthDay.from(shift.day))) {
            away.putIfAbsent(whole, "Outside its season of hire");
        }
        if (shift.ofDay > 0 && !route.type().nights()) {
            away.putIfAbsent(whole, "It works the day shift only");
        }
        int mother = rules.byRoute.mother[index];
        if (mother != RouteRules.NONE && (mother < 0 || carriers(rules, mother, request, shift) == 0)) {
            away.putIfAbsent(whole, "The vessel that carries it is not on site");
        }
        away.putIfAbsent(
                new Span(0, rules.byRoute.awayHours(index, shift.number)),
                mother >= 0 ? "Its " + rules.routeList.get(mother).type().id() + " calls at port" : "It calls at port");
        Span.common(List.of(whole), dark()).forEach(night -> away.putIfAbsent(night, "It sails only in daylight"));
    }

    private Span absence(SailingRequest.Unavailable each) {
        return new Span(shift.hour(each.from()), shift.hour(each.until()));
    }

    /** How many vessels of a route are there for their daughter craft in all that is left of the shift. */
    static int carriers(Rules rules, int route, SailingRequest request, ShiftClock shift) {
        return !rules.routeList.get(route).type().hire().covers(MonthDay.from(shift.day))
                ? 0
                : (int) IntStream.range(rules.firstVessel[route], rules.firstVessel[route + 1])
                        .filter(vessel -> request.unavailable().stream()
                                .noneMatch(each -> each.technicians() == null
                                        && each.name().equals(rules.vesselName(vessel))
                                        && each.until().isAfter(request.from())
                                        && each.from().isBefore(shift.end)))
                        .count();
    }

    private List<Span> dark() {
        List<Span> dark = new ArrayList<>();
        Position place = route.type().daylight() ? request.farm().position().orElse(null) : null;
        for (int minute = 0; place != null && minute * MINUTE < shift.hours; minute++) {
            long second = shift.start.getEpochSecond() + 60L * minute;
            if (!Daylight.at(place, second) || !Daylight.at(place, second + 60)) {
                Span.append(dark, minute * MINUTE, (minute + 1) * MINUTE);
            }
        }
        return dark;
    }

    /** The longest trip that it could make in a calm shift. */
    double longestTrip() {
        List<Span> light = List.of(new Span(0, request.farm().shifts().hours()));
        for (Span night : shift.ofDay == 0 ? dark() : List.<Span>of()) {
            light = Span.without(light, night.from(), night.to());
        }
        return Span.longest(light);
    }

    List<Span> onDuty() {
        List<Span> duty = List.of(new Span(0, shift.hours));
        for (Span span : away.keySet()) {
            duty = Span.without(duty, span.from(), span.to());
        }
        return duty;
    }

    /** Why it cannot be on a trip for all of one stretch, and at its stops for another; a sentence without its full stop. */
    Optional<String> whyNot(Span trip, Span site) {
        Optional<String> off = away.entrySet().stream()
                .filter(each -> Span.longest(Span.common(List.of(each.getKey()), List.of(trip))) > Hours.SLACK)
                .max(Comparator.comparingDouble(
                        each -> Span.longest(Span.common(List.of(each.getKey()), List.of(trip)))))
                .map(each -> each.getValue()
                        + (each.getKey().holds(0, shift.hours)
                                ? ""
                                : ", so it is out of use "
                                        + shift.text(
                                                Span.common(List.of(each.getKey()), List.of(new Span(0, shift.hours)))
                                                        .getFirst())));
        Optional<String> weather = Forecast.against(hours, site, workLimits(), shift)
                .or(() -> Forecast.against(hours, trip, underWayLimits(), shift))
                .map(Sentences::capital);
        boolean wholly = Span.common(onDuty(), List.of(trip)).isEmpty();
        return wholly || weather.isEmpty()
                ? off
                : off.isEmpty() ? weather : Optional.of(off.get() + ". " + weather.get());
    }
}
