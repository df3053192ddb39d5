package dev.leeway.planning.fleet;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Decimals;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.engine.Timetable;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** How many years of a farm one season can hold. */
final class Years {
    private static final int MOST = 50;

    private Years() {}

    /** Leap days count. */
    static int shifts(Farm farm, LocalDate from, int years) {
        return (int) ChronoUnit.DAYS.between(from, from.plusYears(years))
                * farm.shifts().perDay();
    }

    /** At least 1: a single year that is too large is refused by its timetable. */
    static int most(Farm farm, LocalDate from) {
        int years = MOST;
        while (years > 1 && !fits(farm, shifts(farm, from, years))) {
            years--;
        }
        return years;
    }

    static void check(Farm farm, LocalDate from, int years) {
        if (from.getYear() < 1900 || from.getYear() > 2200) {
            throw new BadInputException("--from", from + " is out of range", "Give a date from 1900 to 2200");
        }
        if (years < 1 || years > MOST) {
            throw new BadInputException("--years", years + " is out of range", "Give 1 to " + MOST);
        }
        if (years > 1 && !fits(farm, shifts(farm, from, years))) {
            throw new BadInputException(
                    "--years",
                    years + " years have more shifts or jobs than one run can hold",
                    "Give at most " + most(farm, from) + ", or make the shifts longer than "
                            + Decimals.plain(farm.shifts().hours()) + " hours, or the jobs fewer");
        }
    }

    private static boolean fits(Farm farm, int shifts) {
        try {
            Timetable.check(farm, shifts);
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }
}
