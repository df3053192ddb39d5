package dev.leeway.planning.fleet;

import static dev.leeway.planning.fleet.Scorecard.require;

import dev.leeway.offshore.Base;
import dev.leeway.offshore.Charter;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.PortCall;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.Dispatch;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.MonthDay;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Knows which vessels are there in each shift, and charges for having them, for the {@link Referee}. */
final class Hires {
    static final class Vessel {
        final Base base;
        final VesselType type;

        // The first shift of its latest charter, and the first after it.
        private int arrives;
        private int leaves;

        private Vessel(Base base, VesselType type) {
            this.base = base;
            this.type = type;
        }
    }

    private final Map<String, Vessel> vessels = new LinkedHashMap<>();
    private final Farm farm;
    private final Jobs jobs;
    private final Towing towing;
    private final Scorecard card;
    private final int perDay;
    private final LocalDate firstDay;

    /** Which shift of its day the season starts with. */
    private final int firstOfDay;

    Hires(RandomSeason season, Jobs jobs, Towing towing, Scorecard card) {
        this.jobs = jobs;
        this.towing = towing;
        this.card = card;
        farm = season.farm();
        perDay = farm.shifts().perDay();
        LocalDateTime first = LocalDateTime.ofInstant(season.start(), farm.timeZone())
                .minusHours(farm.shifts().firstStart().getHour());
        firstDay = first.toLocalDate();
        firstOfDay = (int) (first.getHour() / farm.shifts().hours());
        double years = season.shifts() / (365.0 * perDay);
        for (Base base : farm.bases()) {
            int before = vessels.size();
            for (VesselType type : farm.vessels()) {
                for (Fleet.Berthed each : season.fleet().vessels()) {
                    boolean same = each.base().equals(base.id()) && each.type().equals(type.id());
                    for (int k = 1; same && k <= each.count(); k++) {
                        vessels.put(base.id() + "-" + type.id() + "-" + k, new Vessel(base, type));
                        card.vessels += years * type.hire().annualCost();
                    }
                }
            }
            card.bases += vessels.size() > before ? years * base.annualCost() : 0;
            card.technicians += vessels.size() > before ? years * base.technicians() * base.technicianSalary() : 0;
        }
        card.bases += farm.port() == null ? 0 : years * farm.port().annualCost();
        farm.fixedCosts().values().forEach(cost -> card.fixed += years * cost);
        card.note(Seen.FIXED_COSTS, card.fixed > 0);
    }

    Vessel named(String name) {
        return Objects.requireNonNull(vessels.get(name), name);
    }

    void enter(Dispatch dispatch) {
        int shift = dispatch.shift();
        dispatch.extended().forEach(name -> extend(name, shift));
        for (Vessel vessel : vessels.values()) {
            card.note(Seen.CHARTER_ENDS_WITH_WORK_LEFT, shift > 0 && vessel.leaves == shift && work(vessel) > 0);
        }
        dispatch.requested().forEach(name -> request(name, shift));
        for (Vessel vessel : vessels.values()) {
            if (isThere(vessel, shift)) {
                double rate = vessel.type.hire().dayRate() / perDay;
                card.vessels += vessel.type.hire().charter() == null ? rate : 0;
                card.charters += vessel.type.hire().charter() == null ? 0 : rate;
                if (vessel.type.portCall() != null && hoursSinceCall(vessel.type.portCall(), shift) == 0) {
                    card.note(Seen.PORT_CALL, true);
                    card.sail(vessel.type, 2 * vessel.base.distanceKm());
                }
            }
        }
    }

    private void extend(String name, int shift) {
        Vessel vessel = named(name);
        require(Objects.requireNonNull(vessel.type.hire().charter()).extendable(), "It can be extended", name);
        require(shift > 0 && vessel.leaves == shift, "Only a vessel that is due to leave is kept on", name);
        require(isInSeason(vessel.type, shift), "An extension lies in the season of hire", name);
        require(work(vessel) > 0, "A vessel is kept on for work", name);
        card.note(Seen.CHARTER_EXTENDED, true);
        vessel.leaves++;
    }

    private void request(String name, int shift) {
        Vessel vessel = named(name);
        Charter charter = Objects.requireNonNull(vessel.type.hire().charter());
        require(vessel.leaves <= shift, "One charter at a time", name);
        require(
                work(vessel) >= charter.afterJobs()
                        || jobs.open.values().stream().anyMatch(job -> job.hold != null && vessel.type.canDo(job.task))
                        || (farm.isTug(vessel.type) && towing.anyInPort()),
                "Enough jobs wait",
                name);
        if (vessels.values().stream()
                .noneMatch(other -> other.type.equals(vessel.type) && other.arrives < shift && shift < other.leaves)) {
            jobs.open.values().stream()
                    .filter(job -> vessel.type.jackingHours() > 0 && vessel.type.canDo(job.task))
                    .forEach(job -> job.hoursJacked = 0);
        }
        vessel.arrives = shift + (int) Math.ceil(charter.mobilisationDays() * perDay);
        vessel.leaves = vessel.arrives + (int) Math.ceil(charter.days() * perDay);
        require(
                IntStream.range(vessel.arrives, vessel.leaves).allMatch(each -> isInSeason(vessel.type, each)),
                "The season of hire does not cut a charter short",
                name);
        card.note(Seen.CHARTER_WITHIN_A_SEASON_OF_HIRE, vessel.type.hire().from() != null);
        card.charters += charter.mobilisationCost();
    }

    private long work(Vessel vessel) {
        return jobs.open.values().stream()
                .filter(job -> vessel.type.canDo(job.task))
                .count();
    }

    boolean isThere(Vessel vessel, int shift) {
        return isInSeason(vessel.type, shift)
                && (vessel.type.hire().charter() == null || (vessel.arrives <= shift && shift < vessel.leaves));
    }

    /** Those of a type and base that are there. */
    List<Vessel> there(Base base, VesselType type, int shift) {
        return vessels.values().stream()
                .filter(each -> each.base.equals(base) && each.type.equals(type) && isThere(each, shift))
                .toList();
    }

    /** How long after a shift's start a vessel is back from port. */
    double hoursAway(Base base, VesselType type, int shift) {
        PortCall call = type.portCall();
        return call == null
                ? 0
                : Math.max(
                        0,
                        call.hours() + 2 * base.distanceKm() / 1.852 / type.speedKnots() - hoursSinceCall(call, shift));
    }

    /** Calls begin with the day's first shift, on every so many days from 1 January 1970. */
    private double hoursSinceCall(PortCall call, int shift) {
        return 24.0 * (day(shift).toEpochDay() % call.everyDays())
                + farm.shifts().hours() * ((firstOfDay + shift) % perDay);
    }

    boolean isDay(int shift) {
        return (firstOfDay + shift) % perDay == 0;
    }

    private boolean isInSeason(VesselType type, int shift) {
        return type.hire().covers(MonthDay.from(day(shift)));
    }

    private LocalDate day(int shift) {
        return firstDay.plusDays((firstOfDay + shift) / perDay);
    }
}
