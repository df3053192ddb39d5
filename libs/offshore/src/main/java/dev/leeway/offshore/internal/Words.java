package dev.leeway.offshore.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.core.Decimals;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.desk.Dispatch;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pieces of messages for people. */
public final class Words {
    private static final int MOST_LISTED = 8;

    private Words() {}

    /** Refuses a name that is none of these. */
    public static void require(String what, String name, List<String> known) {
        if (!known.contains(name)) {
            throw new BadInputException("'" + name + "' is no " + what + ". "
                    + (known.isEmpty() ? "There is none" : Closest.remedy(name, known)) + ".");
        }
    }

    public static String list(List<String> names) {
        int shown = names.size() > MOST_LISTED ? MOST_LISTED : names.size() - 1;
        String last = names.size() > MOST_LISTED ? (names.size() - shown) + " more" : names.getLast();
        return shown == 0 ? last : String.join(", ", names.subList(0, shown)) + " and " + last;
    }

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    public static String number(double value) {
        return Decimals.plain(Math.round(value * 100) / 100.0);
    }

    public static String hours(double hours) {
        return Decimals.plain(Math.max(1, Math.round(hours * 10)) / 10.0) + " h";
    }

    /** In minutes if it is less than an hour. */
    public static String span(double hours) {
        return hours < 1 ? Math.max(1, Math.round(60 * hours)) + " min" : hours(hours);
    }

    /** Such as "2 ctv at port". */
    static String fleet(Fleet fleet) {
        return fleet.vessels().isEmpty()
                ? "no vessels"
                : fleet.vessels().stream()
                        .map(each -> each.count() + " " + each.type() + " at " + each.base())
                        .collect(Collectors.joining(", "));
    }

    static String visits(Dispatch dispatch) {
        return dispatch.trips().isEmpty()
                ? "No vessel sails"
                : dispatch.trips().stream()
                        .map(trip -> trip.vessel() + ": "
                                + trip.visits().stream()
                                        .map(visit -> visit.turbine() + " " + visit.task())
                                        .collect(Collectors.joining(", "))
                                + (trip.overtimeHours() > 0
                                        ? " (" + hours(trip.overtimeHours()) + " of overtime)"
                                        : ""))
                        .collect(Collectors.joining("; "));
    }

    static String override(Fact.Reviewed review) {
        List<String> moved = review.add().stream()
                .map(Assignment::job)
                .filter(review.skip()::contains)
                .toList();
        return Stream.of(
                        review.hold().stream().map(vessel -> "held " + vessel),
                        review.release().stream().map(vessel -> "released " + vessel),
                        review.skip().stream()
                                .filter(job -> !moved.contains(job))
                                .map(job -> "skipped " + job),
                        review.add().stream()
                                .map(each -> (moved.contains(each.job()) ? "moved " : "added ") + each.job() + " to "
                                        + each.vessel()))
                .flatMap(Function.identity())
                .collect(Collectors.joining(", "));
    }
}
