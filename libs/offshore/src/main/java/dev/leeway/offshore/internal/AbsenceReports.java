package dev.leeway.offshore.internal;

import dev.leeway.offshore.Base;
import dev.leeway.offshore.desk.Absences;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Who is away, and when. A report replaces an earlier one on the same vessel or base from the same time. */
record AbsenceReports(Logbook log) {

    void add(Fact.Absent absence) {
        boolean replaces = log.absences.stream().anyMatch(old -> subject(old).equals(subject(absence)));
        Integer missing = absence.technicians();
        List<Base> bases = log.farm().bases();
        // A report can be taken back even after its vessel has left the fleet.
        if (!replaces && missing == null) {
            Stream<Long> revisions =
                    Stream.concat(Stream.of(log.revision), log.latest().map(shift -> shift.revision).stream());
            Words.require(
                    "vessel",
                    absence.name(),
                    revisions
                            .flatMap(revision ->
                                    log.archive.desk(log.terms(revision).season()).vessels().stream())
                            .distinct()
                            .toList());
        } else if (!replaces) {
            Words.require("base", absence.name(), bases.stream().map(Base::id).toList());
        }
        log.absences.add(absence);
        if (!absence.until().isAfter(absence.from())) {
            return;
        }
        if (!absence.until().isAfter(log.now)) {
            log.doubts.add("This absence ended at " + log.text(absence.until()) + ", so it changes no plan.");
        }
        for (Base base : bases) {
            int away = mostAway(base, absence);
            if (missing != null && base.id().equals(absence.name()) && away > base.technicians()) {
                log.doubts.add(base.id() + " has " + base.technicians() + " technicians, and "
                        + (away == missing ? "this reports " : "with earlier reports this makes ") + away
                        + " absent. None would be at work.");
            }
        }
    }

    /** The most technicians of a base that are away at once during this absence. */
    private int mostAway(Base base, Fact.Absent absence) {
        List<Fact.Absent> others = inForce().stream()
                .filter(each -> each.name().equals(base.id()) && overlaps(each, absence.from(), absence.until()))
                .toList();
        return others.stream()
                .mapToInt(first -> others.stream()
                        .filter(each ->
                                overlaps(each, first.from(), first.from().plusNanos(1)))
                        .mapToInt(each -> Objects.requireNonNullElse(each.technicians(), 0))
                        .sum())
                .max()
                .orElse(0);
    }

    Optional<Fact> remove(UUID id) {
        Optional<Fact.Absent> found = log.absences.stream()
                .filter(each -> each.stamp().id().equals(id))
                .findFirst();
        found.ifPresent(log.absences::remove);
        return found.map(Fact.class::cast);
    }

    List<Fact.Absent> inForce() {
        Map<List<Object>, Fact.Absent> newest = new LinkedHashMap<>();
        log.absences.stream()
                .sorted(Comparator.comparing(each -> each.stamp().time()))
                .forEach(each -> newest.put(subject(each), each));
        return newest.values().stream()
                .filter(each -> each.until().isAfter(each.from()))
                .toList();
    }

    /** Reports that replace one another are forgotten together, or an older one would hold again. */
    Predicate<Fact.Absent> isForgotten() {
        Set<List<Object>> remembered = log.absences.stream()
                .filter(each -> Hours.later(each.until(), each.stamp().time())
                        .plus(Logbook.MEMORY)
                        .isAfter(log.now))
                .map(AbsenceReports::subject)
                .collect(Collectors.toSet());
        return each -> !remembered.contains(subject(each));
    }

    /** Whoever is away or still at sea for any part of what is left of a shift cannot be planned for it. */
    Absences during(OpenShift shift, Instant from) {
        List<String> vessels = new ArrayList<>();
        Map<String, Integer> technicians = new TreeMap<>();
        for (Fact.Absent absence : inForce()) {
            if (overlaps(absence, from, shift.end())) {
                Integer missing = absence.technicians();
                if (missing == null) {
                    vessels.add(absence.name());
                } else {
                    technicians.merge(absence.name(), missing, Integer::sum);
                }
            }
        }
        for (ShiftRecord.AtSea trip : shift.atSea) {
            if (trip.back().isAfter(from)) {
                vessels.add(trip.vessel());
                technicians.merge(trip.base(), trip.technicians(), Integer::sum);
            }
        }
        // A sailing request does not use this count: it has the crew list itself.
        for (Base base : log.farm(shift).bases()) {
            int missing = new Crew(log).missing(base, shift, from);
            if (missing > 0) {
                technicians.merge(base.id(), missing, Integer::sum);
            }
        }
        return new Absences(vessels, technicians);
    }

    /** The report that keeps a vessel in harbour for some of this time. */
    Optional<Fact.Absent> of(String vessel, Instant from, Instant until) {
        return inForce().stream()
                .filter(each -> each.technicians() == null && each.name().equals(vessel) && overlaps(each, from, until))
                .findFirst();
    }

    private static boolean overlaps(Fact.Absent absence, Instant from, Instant until) {
        return absence.from().isBefore(until) && absence.until().isAfter(from);
    }

    private static List<Object> subject(Fact.Absent absence) {
        return List.of(absence.name(), absence.technicians() == null, absence.from());
    }
}
