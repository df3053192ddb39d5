package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.internal.Hours;
import dev.leeway.offshore.internal.Words;
import dev.leeway.offshore.sailing.SailingPlan;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says how one plan's trips differ from another's. */
final class Changes {
    private static final Duration NOTICED = Duration.ofMinutes(1);
    /** A drop that moves by less is only one of its vessel's new times. */
    private static final Duration FAR = Duration.ofHours(1);

    record Visit(String vessel, SailingPlan.Stop drop) {}

    private Changes() {}

    /** By job. */
    static Map<String, Visit> drops(List<SailingPlan.Trip> trips) {
        Map<String, Visit> visits = new LinkedHashMap<>();
        trips.forEach(trip ->
                trip.stops().forEach(stop -> visits.putIfAbsent(stop.job(), new Visit(trip.vessel(), stop))));
        return visits;
    }

    static List<String> between(List<SailingPlan.Trip> before, List<SailingPlan.Trip> after, ShiftClock shift) {
        List<String> changes = new ArrayList<>();
        Map<String, Visit> old = drops(before);
        Map<String, Visit> now = drops(after);
        old.forEach((job, visit) -> {
            if (!now.containsKey(job)) {
                changes.add(named(visit) + " is taken off " + visit.vessel);
            }
        });
        now.forEach((job, visit) -> changes.addAll(of(old.get(job), visit, shift)));
        for (SailingPlan.Trip trip : before) {
            if (after.stream().noneMatch(other -> other.vessel().equals(trip.vessel()))) {
                changes.add(trip.vessel() + " no longer sails");
            }
        }
        for (SailingPlan.Trip trip : after) {
            SailingPlan.Trip was = before.stream()
                    .filter(each -> each.vessel().equals(trip.vessel()))
                    .findFirst()
                    .orElse(null);
            times(was, trip, shift).ifPresent(changes::add);
        }
        return changes;
    }

    private static String named(Visit visit) {
        return visit.drop.job() + " at " + visit.drop.asset();
    }

    private static List<String> of(@Nullable Visit old, Visit now, ShiftClock shift) {
        if (old == null) {
            return List.of(named(now) + " is added to " + now.vessel);
        }
        List<String> changes = new ArrayList<>();
        if (!old.vessel.equals(now.vessel)) {
            changes.add(named(now) + " moves from " + old.vessel + " to " + now.vessel);
        }
        if (Duration.between(old.drop.time(), now.drop.time()).abs().compareTo(FAR) >= 0) {
            changes.add(
                    named(now) + " begins at " + shift.text(now.drop.time()) + ", not " + shift.text(old.drop.time()));
        }
        if (Math.abs(old.drop.hours() - now.drop.hours()) > Hours.SLACK) {
            changes.add(named(now) + " gets " + Words.number(now.drop.hours()) + " h, not "
                    + Words.number(old.drop.hours()) + " h");
        }
        List<String> joined = now.drop.names().stream()
                .filter(name -> !old.drop.names().contains(name))
                .toList();
        List<String> gone = old.drop.names().stream()
                .filter(name -> !now.drop.names().contains(name))
                .toList();
        if (!joined.isEmpty() || !gone.isEmpty()) {
            changes.add(named(now)
                    + (joined.isEmpty()
                            ? " loses " + Words.list(gone)
                            : " gets " + Words.list(joined)
                                    + (gone.isEmpty() ? "" : " in place of " + Words.list(gone))));
        }
        return changes;
    }

    private static Optional<String> times(SailingPlan.@Nullable Trip old, SailingPlan.Trip now, ShiftClock shift) {
        if (old == null) {
            return Optional.of(
                    now.vessel() + " now sails, from " + shift.text(now.depart()) + " to " + shift.text(now.back()));
        }
        List<String> parts = new ArrayList<>();
        if (differ(old.depart(), now.depart())) {
            parts.add("departs at " + shift.text(now.depart()) + ", not " + shift.text(old.depart()));
        }
        if (differ(old.back(), now.back())) {
            parts.add("is back at " + shift.text(now.back()) + ", not " + shift.text(old.back()));
        }
        boolean retimed = now.stops().stream()
                .anyMatch(stop -> old.stops().stream()
                        .anyMatch(was -> was.job().equals(stop.job())
                                && was.action() == stop.action()
                                && differ(was.time(), stop.time())));
        if (parts.isEmpty() && retimed) {
            parts.add("has new times for its stops");
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of(now.vessel() + " " + String.join(", and ", parts));
    }

    private static boolean differ(Instant one, Instant other) {
        return Duration.between(one, other).abs().compareTo(NOTICED) >= 0;
    }
}
