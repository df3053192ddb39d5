package dev.leeway.offshore.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Asset;
import dev.leeway.offshore.Farm;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Holds a period against the days on which a farm's turbines begin to run. A hindcast is often older than its farm. */
public final class Commissioning {
    private Commissioning() {}

    /** The first 1 January, from this one on, on which a turbine runs. */
    public static LocalDate firstNewYear(Farm farm, LocalDate newYear) {
        List<LocalDate> days = daysAfter(farm, newYear);
        return days.size() < farm.turbines().size()
                ? newYear
                : LocalDate.of(days.getFirst().minusDays(1).getYear() + 1, 1, 1);
    }

    /** Refuses a period in which no turbine runs, and gives a warning for one that starts without some. */
    public static Optional<String> check(Farm farm, LocalDate from, LocalDate until) {
        List<LocalDate> days = daysAfter(farm, from);
        int turbines = farm.turbines().size();
        if (days.size() == turbines && !days.getFirst().isBefore(until)) {
            throw new BadInputException(
                    "--from",
                    "no turbine runs from " + from + " to " + until + ": the first is commissioned on "
                            + days.getFirst(),
                    "Start later. To try the farm on older weather, move or leave out its layout's 'commissioned'");
        }
        return days.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "the period starts on " + from + " without " + days.size() + " of the " + turbines
                                + " turbines, the last of which is commissioned on " + days.getLast()
                                + ". Until its day a turbine earns nothing, has no failure drawn and is left out of availability");
    }

    /** One for each turbine that is commissioned after a day, in order. */
    private static List<LocalDate> daysAfter(Farm farm, LocalDate day) {
        return farm.layout().stream()
                .filter(asset -> asset.type() == Asset.Type.TURBINE)
                .map(asset -> Objects.requireNonNullElse(asset.commissioned(), day))
                .filter(day::isBefore)
                .sorted()
                .toList();
    }
}
