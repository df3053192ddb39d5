package dev.leeway.inventory.forecast.internal;

import de.focus_shift.jollyday.core.CalendarHierarchy;
import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import dev.leeway.core.BadInputException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Year;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The public holidays of a country or a region, from Jollyday. */
public final class Holidays {
    private static final Map<String, Holidays> KNOWN = new ConcurrentHashMap<>();

    private final String code;
    private final HolidayManager manager;
    private final String[] regions;
    private final Map<Integer, Map<LocalDate, String>> years = new ConcurrentHashMap<>();

    private Holidays(String code) {
        this.code = code;
        String[] parts = code.toLowerCase(Locale.ROOT).split("-", -1);
        Set<String> countries = HolidayManager.getSupportedCalendarCodes();
        if (countries.stream().noneMatch(parts[0]::equalsIgnoreCase)) {
            throw new BadInputException("no holidays are known for the country '" + code
                    + "'. Give its ISO code, such as GB, FR or DE-BW, or mark the holidays in the sales.");
        }
        manager = HolidayManager.getInstance(ManagerParameters.create(parts[0]));
        regions = Arrays.copyOfRange(parts, 1, parts.length);
        CalendarHierarchy level = manager.getCalendarHierarchy();
        for (String region : regions) {
            Map<String, CalendarHierarchy> inner = level.getChildren();
            level = inner.get(region);
            if (level == null) {
                String known = inner.keySet().stream()
                        .sorted()
                        .map(each -> each.toUpperCase(Locale.ROOT))
                        .collect(Collectors.joining(", "));
                throw new BadInputException(
                        "'" + code + "' names no region that has holidays of its own. Give the country alone"
                                + (known.isEmpty() ? "." : ", or after it one of " + known + "."));
            }
        }
    }

    /** Takes an ISO 3166 code in any case, such as de-BW. */
    public static Holidays of(String code) {
        Holidays known = KNOWN.get(code);
        return known != null
                ? known
                : KNOWN.computeIfAbsent(
                        code.strip().toUpperCase(Locale.ROOT).replace('_', '-').replaceFirst("^UK\\b", "GB"),
                        Holidays::new);
    }

    public String code() {
        return code;
    }

    /** The English names, by date. A holiday that is observed on another day counts on both. */
    Map<LocalDate, String> in(int year) {
        return years.computeIfAbsent(year, _ -> {
            Map<LocalDate, String> names = new TreeMap<>();
            for (Holiday holiday : manager.getHolidays(Year.of(year), regions)) {
                if (holiday.getType() != HolidayType.OBSERVANCE) {
                    String name = holiday.getDescription(Locale.ENGLISH);
                    // Of two on one day the same must win every time, whatever the order of the set.
                    names.merge(holiday.getActualDate(), name, Holidays::first);
                    holiday.getObservedDate()
                            .filter(date -> !date.equals(holiday.getActualDate()))
                            .ifPresent(date -> names.merge(date, name + " (observed)", Holidays::first));
                }
            }
            return names;
        });
    }

    private static String first(String one, String other) {
        return one.compareTo(other) <= 0 ? one : other;
    }

    /** Easter Sunday: the one after the Gregorian calendar's paschal full moon. */
    public static LocalDate easter(int year) {
        int cycle = Math.floorMod(year, 19);
        int century = year / 100;
        int moon = Math.floorMod(19 * cycle + 15 + century - century / 4 - (8 * century + 13) / 25, 30);
        int daysAfterEquinox = moon == 29 || (moon == 28 && cycle > 10) ? moon - 1 : moon;
        return LocalDate.of(year, 3, 21).plusDays(daysAfterEquinox).with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
    }
}
