package dev.leeway.inventory.forecast.internal;

import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;

/**
 * An item's past, period by period and without gaps, at five bytes each.
 *
 * @param first the start of the first period, or of the next one if there is none yet
 */
public record Sales(LocalDate first, float[] sold, byte[] marks) {
    static final int SOLD_OUT = 1;
    static final int CLOSED = 2;
    static final int HOLIDAY = 4;
    static final int PROMOTION = 8;

    /** The periods before {@code next}. Those that {@code days} lack count as closed. */
    public static Sales of(List<SalesDay> days, Period period, LocalDate next) {
        LocalDate first = days.isEmpty() || !days.getFirst().date().isBefore(next)
                ? next
                : period.startOf(days.getFirst().date(), next);
        int size = period.index(first, next);
        var sales = new Sales(first, new float[size], new byte[size]);
        Arrays.fill(sales.marks, (byte) CLOSED);
        for (SalesDay day : days) {
            int at = period.index(first, day.date());
            if (at >= 0 && at < size) {
                boolean closed = day.closed() && (sales.marks[at] & CLOSED) != 0;
                sales.sold[at] += (float) day.quantity();
                sales.marks[at] = (byte) (((sales.marks[at] | marks(day)) & ~CLOSED) | (closed ? CLOSED : 0));
            }
        }
        return sales;
    }

    static int marks(SalesDay day) {
        return (day.soldOut() ? SOLD_OUT : 0)
                | (day.closed() ? CLOSED : 0)
                | (day.holiday() ? HOLIDAY : 0)
                | (day.promotion() ? PROMOTION : 0);
    }

    public int size() {
        return sold.length;
    }

    /** With some periods set, which may be later ones. */
    public Sales with(List<SalesDay> days, Period period) {
        if (days.isEmpty()) {
            return this;
        }
        Sales longer = resized(days.stream()
                .mapToInt(day -> period.index(first, day.date()) + 1)
                .reduce(size(), Math::max));
        for (SalesDay day : days) {
            int at = period.index(first, day.date());
            if (at >= 0) {
                longer.sold[at] = (float) day.quantity();
                longer.marks[at] = (byte) marks(day);
            }
        }
        return longer;
    }

    /** Cut off, or filled up with closed periods, so that the next one begins on {@code next}. */
    public Sales until(LocalDate next, Period period) {
        int size = period.index(first, next);
        return size == size()
                ? this
                : size > 0 ? resized(size) : new Sales(period.startOf(next, first), new float[0], new byte[0]);
    }

    /** Without all but the latest periods. */
    public Sales last(int periods, Period period) {
        int skipped = size() - periods;
        return skipped <= 0
                ? this
                : new Sales(
                        period.plus(first, skipped),
                        Arrays.copyOfRange(sold, skipped, size()),
                        Arrays.copyOfRange(marks, skipped, size()));
    }

    public SalesDay day(int index, Period period) {
        int mark = marks[index];
        // By way of the text, so that 0.4 does not become 0.4000000059.
        double quantity =
                sold[index] == (int) sold[index] ? sold[index] : Double.parseDouble(Float.toString(sold[index]));
        return new SalesDay(
                period.plus(first, index),
                quantity,
                (mark & SOLD_OUT) != 0,
                (mark & CLOSED) != 0,
                (mark & HOLIDAY) != 0,
                (mark & PROMOTION) != 0);
    }

    private Sales resized(int size) {
        byte[] longer = Arrays.copyOf(marks, size);
        Arrays.fill(longer, Math.min(size, size()), size, (byte) CLOSED);
        return new Sales(first, Arrays.copyOf(sold, size), longer);
    }
}
