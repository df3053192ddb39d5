package dev.leeway.formats.sales;

import dev.leeway.inventory.Period;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** Tells from a file's dates whether its rows hold days, weeks or months. */
final class Spacing {
    private Spacing() {}

    static Period of(IntStream days) {
        List<LocalDate> dates = days.distinct().mapToObj(LocalDate::ofEpochDay).toList();
        if (dates.size() < 2) {
            return Period.DAY;
        }
        LocalDate any = dates.getFirst();
        if (dates.stream().allMatch(date -> date.getDayOfMonth() == any.getDayOfMonth())
                || dates.stream().allMatch(date -> date.getDayOfMonth() == date.lengthOfMonth())) {
            return Period.MONTH;
        }
        return dates.stream().allMatch(date -> date.getDayOfWeek() == any.getDayOfWeek()) ? Period.WEEK : Period.DAY;
    }
}
