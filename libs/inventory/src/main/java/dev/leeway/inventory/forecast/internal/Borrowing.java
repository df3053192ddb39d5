package dev.leeway.inventory.forecast.internal;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Period;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Puts the history of the item that an item is {@code like} in front of its own. */
public final class Borrowing {
    private Borrowing() {}

    /** The names that {@code like} may mean, the likeliest first: an item, one at the same location, or a location. */
    public static List<String> candidates(Item borrower) {
        String like = borrower.like();
        String name = borrower.name();
        int slash = name.indexOf('/');
        return like == null
                ? List.of()
                : Stream.of(
                                like,
                                name.substring(0, slash + 1) + like,
                                like.replaceFirst("/?$", "/") + name.substring(slash + 1))
                        .filter(each -> !each.equalsIgnoreCase(name))
                        .toList();
    }

    /** By the name of each borrower that has one: what its lender sold before {@code asOf}. */
    static Map<String, Sales> lent(List<Series> all, LocalDate asOf) {
        Map<String, Series> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        all.stream()
                .sorted(Comparator.comparing(Series::name))
                .forEach(series -> byName.putIfAbsent(series.name(), series));
        Map<String, Sales> lent = new TreeMap<>();
        for (Series borrower : all) {
            candidates(borrower.terms()).stream()
                    .flatMap(name -> Stream.ofNullable(byName.get(name)))
                    .filter(lender -> lender.period() == borrower.period())
                    .findFirst()
                    .ifPresent(lender -> lent.put(
                            borrower.name(), Training.before(lender, asOf).sales()));
        }
        return lent;
    }

    /** The periods of the borrower before its first sale; all of them if it has had none. */
    static int idle(Sales own) {
        int idle = 0;
        while (idle < own.size() && own.sold()[idle] <= 0) {
            idle++;
        }
        return idle;
    }

    /** The lender's sales up to the borrower's first, and then the borrower's. */
    static Sales joined(Sales lent, Series borrower) {
        Sales own = borrower.sales();
        Period period = borrower.period();
        int idle = idle(own);
        int before = period.index(lent.first(), period.plus(own.first(), idle));
        if (before <= 0) {
            return own;
        }
        int size = before + own.size() - idle;
        var joined = new Sales(period.plus(own.first(), (long) idle - before), new float[size], new byte[size]);
        // Sold out without a sale says nothing, which suits the gap between the two, and a lender that has since died.
        Arrays.fill(joined.marks(), (byte) Sales.SOLD_OUT);
        int alive = Math.min(before, lent.size());
        while (alive > 0 && lent.sold()[alive - 1] <= 0) {
            alive--;
        }
        System.arraycopy(lent.sold(), 0, joined.sold(), 0, alive);
        System.arraycopy(lent.marks(), 0, joined.marks(), 0, alive);
        System.arraycopy(own.sold(), idle, joined.sold(), before, own.size() - idle);
        System.arraycopy(own.marks(), idle, joined.marks(), before, own.size() - idle);
        return joined;
    }
}
