package dev.leeway.simulation.season;

import dev.leeway.offshore.weather.History;
import dev.leeway.simulation.random.PhiloxStream;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Copies a season's weather from the history in blocks of two weeks, which keeps storms whole and wind, waves and prices
 * together. Given enough years, all blocks of a calendar year come from one past year, moved by one offset of a few
 * days, so that years differ as much as they did. Otherwise each block comes from its time of year in any year.
 */
final class WeatherDraws {
    static final int BLOCK_DAYS = 14;
    static final int LEAST_YEARS = 3;

    /** Three quarters of a year. */
    private static final int NEAR_WHOLE_DAYS = 274;

    private static final int MOST_OFFSET_DAYS = 7;
    private static final int OFFSETS = 2 * MOST_OFFSET_DAYS + 1;

    /** How many missing days a block of a year's own weather may pass over. */
    private static final int MOST_SKIPPED_DAYS = 7;

    private static final int NEAR_DAYS = 10;
    private static final int YEAR_DAYS = 365;

    /** By block: the days of the history at which it may start. */
    final int[][] blockStarts;

    /** By block: which random word chooses its start. Blocks that share a word have as many starts, and choose alike. */
    final int[] wordOfBlock;

    /** Which of its day's shifts the season starts with, from 0. */
    final int firstSlot;

    private final int[] days;
    private final int[] dayOfYear;
    private final int perDay;
    private final int shifts;

    /** {@code firstNumber} counts shifts as the farm's calendar does. */
    WeatherDraws(History history, int perDay, long firstNumber, int shifts) {
        this.perDay = perDay;
        this.shifts = shifts;
        days = history.days();
        dayOfYear = Arrays.stream(days)
                .map(day -> LocalDate.ofEpochDay(day).getDayOfYear())
                .toArray();
        firstSlot = Math.floorMod(firstNumber, perDay);
        LocalDate firstDay = LocalDate.ofEpochDay(Math.floorDiv(firstNumber, perDay));
        List<Integer> years = yearsToCopy(history);
        blockStarts = new int[Math.ceilDiv(firstSlot + shifts, BLOCK_DAYS * perDay)][];
        wordOfBlock = new int[blockStarts.length];
        for (int block = 0; block < blockStarts.length; block++) {
            LocalDate day = firstDay.plusDays((long) block * BLOCK_DAYS);
            int year = day.plusDays(BLOCK_DAYS / 2).getYear();
            blockStarts[block] = years.isEmpty() ? startsNear(day) : startsIn(years, day, year);
            wordOfBlock[block] = years.isEmpty() ? block : year - firstDay.getYear();
        }
    }

    /** The history's nearly whole calendar years, or none if they are too few to show how years differ. */
    static List<Integer> yearsToCopy(History history) {
        Map<Integer, Integer> daysByYear = new TreeMap<>();
        for (int day : history.days()) {
            daysByYear.merge(LocalDate.ofEpochDay(day).getYear(), 1, Integer::sum);
        }
        daysByYear.values().removeIf(count -> count < NEAR_WHOLE_DAYS);
        return daysByYear.size() < LEAST_YEARS ? List.of() : List.copyOf(daysByYear.keySet());
    }

    /** A start for each past year and offset. Where that year has a gap, another stands in. */
    private int[] startsIn(List<Integer> years, LocalDate day, int year) {
        int[] starts = new int[years.size() * OFFSETS];
        int[] near = {};
        for (int choice = 0; choice < starts.length; choice++) {
            int own = choice / OFFSETS;
            LocalDate moved = day.plusDays(choice % OFFSETS - MOST_OFFSET_DAYS);
            int start = startAt(moved.plusYears(years.get(own) - year));
            for (int tried = 0; start < 0 && tried < years.size() - 1; tried++) {
                int other = (own + 1 + (choice + tried) % (years.size() - 1)) % years.size();
                start = startAt(moved.plusYears(years.get(other) - year));
            }
            if (start < 0) {
                near = near.length == 0 ? startsNear(day) : near;
                start = near[choice * near.length / starts.length];
            }
            starts[choice] = start;
        }
        return starts;
    }

    /** The block that starts on this date or, at a gap or an end of the history, close to it; −1 if there is none. */
    private int startAt(LocalDate date) {
        int wanted = (int) date.toEpochDay();
        int found = Arrays.binarySearch(days, wanted);
        int start = Math.min(found < 0 ? -found - 1 : found, days.length - BLOCK_DAYS);
        boolean close = days[start] >= wanted - MOST_SKIPPED_DAYS
                && days[start + BLOCK_DAYS - 1] < wanted + BLOCK_DAYS + MOST_SKIPPED_DAYS;
        return close ? start : -1;
    }

    /** Looks further afield only where the history has nothing at this time of year. */
    private int[] startsNear(LocalDate day) {
        int wanted = day.getDayOfYear();
        for (int near = NEAR_DAYS; ; near *= 2) {
            int within = near;
            int[] starts = IntStream.rangeClosed(0, days.length - BLOCK_DAYS)
                    .filter(d -> Math.min(Math.abs(dayOfYear[d] - wanted), YEAR_DAYS - Math.abs(dayOfYear[d] - wanted))
                            <= within)
                    .filter(d -> days[d + BLOCK_DAYS - 1] - days[d] < 2 * BLOCK_DAYS || within > YEAR_DAYS)
                    .toArray();
            if (starts.length > 0) {
                return starts;
            }
        }
    }

    /** Gives each shift its place in the history. */
    void draw(PhiloxStream random, int[] source) {
        int blockShifts = BLOCK_DAYS * perDay;
        int taken = 0;
        long word = 0;
        for (int block = 0; block < blockStarts.length; block++) {
            for (; taken <= wordOfBlock[block]; taken++) {
                word = Integer.toUnsignedLong(random.nextInt());
            }
            int first = perDay * blockStarts[block][(int) ((word * blockStarts[block].length) >>> Integer.SIZE)];
            int start = block * blockShifts - firstSlot;
            for (int t = Math.max(0, start); t < Math.min(shifts, start + blockShifts); t++) {
                source[t] = first + t - start;
            }
        }
    }
}
