package dev.leeway.dashboard;

import dev.leeway.core.BadInputException;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which days a list is about: one {@code date}, or those {@code from} one {@code to} another, both included. */
public class Dates {
    private static final LocalDate EARLIEST = LocalDate.of(1, 1, 1);
    private static final LocalDate LATEST = LocalDate.of(9999, 12, 31);

    @QueryParam("date")
    @Nullable
    String date;

    @QueryParam("from")
    @Nullable
    String from;

    @QueryParam("to")
    @Nullable
    String to;

    boolean isGiven() {
        return Forms.isGiven(date) || Forms.isGiven(from) || Forms.isGiven(to);
    }

    /** For the scheduler, which always gets both ends. */
    String query() {
        if (Forms.isGiven(date) && (Forms.isGiven(from) || Forms.isGiven(to))) {
            throw new BadInputException("date", "it is given together with 'from' or 'to'", "Give one day, or a range");
        }
        LocalDate first = day("from", from, day("date", date, EARLIEST));
        LocalDate last = day("to", to, day("date", date, LATEST));
        if (last.isBefore(first)) {
            throw new BadInputException("The last day, " + last + ", is before the first, " + first + ". Swap them.");
        }
        return "from=" + first + "&to=" + last;
    }

    /** The end of a file's name, such as {@code -2026-03-01}. */
    String inFileName() {
        return Stream.of(date, from, to)
                .filter(Forms::isGiven)
                .map(text -> "-" + day("date", text, EARLIEST))
                .collect(Collectors.joining());
    }

    static LocalDate day(String field, @Nullable String text, LocalDate otherwise) {
        LocalDate day = Forms.value(field, text, LocalDate.class, otherwise);
        if (day.isBefore(EARLIEST) || day.isAfter(LATEST)) {
            throw new BadInputException(field, day + " is out of range", "Give a date such as 2026-03-01");
        }
        return day;
    }
}
