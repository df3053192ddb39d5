package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.Base;
import dev.leeway.offshore.internal.Certificates;
import dev.leeway.offshore.internal.Hours;
import dev.leeway.offshore.internal.Words;
import dev.leeway.offshore.sailing.Technician;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Who of the crew list can sail in a shift, and when. */
final class ShiftCrew {
    /**
     * Someone who is at work for some of the shift.
     *
     * @param skills those whose certificates hold
     * @param kind the same for people whom a plan cannot tell apart
     */
    record Person(Technician technician, Set<String> skills, List<Span> present, double hours, int kind) {
        String name() {
            return technician.name();
        }

        boolean canSail(double depart, double back) {
            if (back - depart <= hours + Span.SLACK) {
                for (Span span : present) {
                    if (span.from() <= depart + Span.SLACK && back <= span.to() + Span.SLACK) {
                        return true;
                    }
                }
            }
            return false;
        }
    }

    final List<Technician> all;
    /** Those with the least time and the fewest skills first, so that the others are kept for where they are needed. */
    final List<Person> atWork = new ArrayList<>();

    private final Map<String, Integer> indices = new HashMap<>();
    private final ShiftClock shift;

    private final Set<String> keptAshore;

    ShiftCrew(SailingRequest request, ShiftClock shift, Set<String> keptAshore) {
        this.shift = shift;
        this.keptAshore = keptAshore;

        all = request.crew();
        List<Technician> inTurn = new ArrayList<>(all);
        // So that the same people are not always the spare ones.
        Collections.rotate(inTurn, (int) (7 * shift.day.toEpochDay()));
        Map<List<Object>, Integer> kinds = new HashMap<>();
        double now = Math.max(0, shift.hour(request.from()));
        for (Technician each : inTurn) {
            if (whyOff(each).isEmpty() && Span.longest(Span.without(present(each), 0, now)) > 0) {
                Set<String> skills = skillsOf(each);
                double hours = Math.min(shift.hours, Objects.requireNonNullElse(each.hours(), shift.hours));
                int kind = kinds.computeIfAbsent(List.of(each.base(), skills, present(each), hours), _ -> kinds.size());
                atWork.add(new Person(each, skills, present(each), hours, kind));
            }
        }
        atWork.sort(Comparator.comparingDouble((Person each) -> Math.min(each.hours, Span.longest(each.present)))
                .thenComparingInt(each -> each.skills.size()));
        atWork.forEach(each -> indices.put(each.name(), indices.size()));
    }

    boolean isNamed() {
        return !all.isEmpty();
    }

    /** In {@link #atWork}, or -1. */
    int indexOf(String name) {
        return indices.getOrDefault(name, -1);
    }

    Optional<Technician> find(String name) {
        return all.stream().filter(each -> each.name().equals(name)).findFirst();
    }

    List<Person> of(Base base) {
        return atWork.stream()
                .filter(each -> each.technician.base().equals(base.id()))
                .toList();
    }

    /** Whether someone can be at sea for only a part of the shift. */
    boolean hasPartTimers() {
        return atWork.stream().anyMatch(each -> !each.canSail(0, shift.hours));
    }

    private List<Span> present(Technician technician) {
        List<Span> present = List.of(new Span(0, shift.hours));
        for (Technician.Absence absence : absences(technician)) {
            present = Span.without(present, shift.hour(absence.from()), shift.hour(absence.until()));
        }
        return present;
    }

    /** Someone who is away for the whole of a day misses its night shift, also after midnight. */
    private List<Technician.Absence> absences(Technician technician) {
        ZoneId zone = shift.farm.timeZone();
        Instant begins = shift.day.atStartOfDay(zone).toInstant();
        Instant midnight = shift.day.plusDays(1).atStartOfDay(zone).toInstant();
        return technician.absences().stream()
                .map(each -> !each.from().isAfter(begins)
                                && each.until().equals(midnight)
                                && midnight.isBefore(shift.time(shift.hours))
                        ? new Technician.Absence(each.from(), shift.end, each.reason())
                        : each)
                .toList();
    }

    /** Those whose certificates hold. */
    Set<String> skillsOf(Technician technician) {
        Set<String> skills = new TreeSet<>(technician.skills());
        skills.removeIf(skill -> hasExpired(technician, skill));
        return skills;
    }

    boolean hasExpired(Technician technician, String certificate) {
        LocalDate last = technician.certificates().get(certificate);
        return last != null && last.isBefore(shift.lastDay());
    }

    static String expiry(Technician technician, String certificate) {
        return certificate + " expired on "
                + ShiftClock.text(
                        Objects.requireNonNull(technician.certificates().get(certificate)));
    }

    /** Why someone has no part in the shift at all, to follow their name. */
    private Optional<String> whyOff(Technician technician) {
        return whyOffDuty(technician, shift)
                .or(() -> keptAshore.contains(technician.name())
                        ? Optional.of("is kept ashore by a planner")
                        : Optional.empty());
    }

    static Optional<String> whyOffDuty(Technician technician, ShiftClock shift) {
        Technician.Rotation rotation = technician.rotation();
        if (rotation != null && !rotation.isOn(shift.day)) {
            return Optional.of("is off rotation");
        }
        if (shift.farm.shifts().perDay() > 1 && shift.ofDay != (technician.nights() ? 1 : 0)) {
            return Optional.of(technician.nights() ? "works nights" : "works days");
        }
        return Certificates.keepingAshore(technician, shift.lastDay())
                .map(name -> "may not sail: " + expiry(technician, name));
    }

    /** Why someone cannot be at sea for this stretch, to follow their name. */
    Optional<String> whyNot(Technician technician, Span span) {
        return whyOff(technician)
                .or(() -> absences(technician).stream()
                        .filter(each -> shift.hour(each.until()) > span.from() + Hours.SLACK
                                && shift.hour(each.from()) < span.to() - Hours.SLACK)
                        .findFirst()
                        .map(each -> "is absent" + (each.reason().isBlank() ? "" : " (" + each.reason() + ")")
                                + (each.from().isAfter(shift.start) ? " from " + shift.text(each.from()) : "")
                                + (each.until().isAfter(shift.end) ? ", and back " : " until ")
                                + shift.text(each.until())));
    }

    /** The same for a whole trip, which must also be within their hours. */
    Optional<String> whyNot(Technician technician, Span rest, double tripHours) {
        Double most = technician.hours();
        return whyNot(technician, rest)
                .or(() -> most != null && tripHours > most + Hours.SLACK
                        ? Optional.of("may be at sea for " + Words.hours(most) + ", and the trip takes "
                                + Words.hours(Math.ceil(10 * tripHours) / 10))
                        : Optional.empty());
    }

    /** The first of these skills that has too few holders among those. */
    static Optional<String> lacking(List<String> skills, List<? extends Collection<String>> held) {
        return skills.stream()
                .filter(skill ->
                        held.stream().filter(each -> each.contains(skill)).count()
                                < Collections.frequency(skills, skill))
                .findFirst();
    }
}
