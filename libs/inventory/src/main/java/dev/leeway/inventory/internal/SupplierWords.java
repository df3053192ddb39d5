package dev.leeway.inventory.internal;

import static dev.leeway.core.Decimals.plain;

import dev.leeway.core.Labels;
import dev.leeway.inventory.Supplier;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;

/** A supplier with all its terms, so that a change of any of them shows in the record. */
public final class SupplierWords {
    private SupplierWords() {}

    public static String of(Supplier supplier) {
        List<String> terms = new ArrayList<>();
        supplier.deliveries().forEach(each -> terms.add(day(each.ordered()) + " for " + day(each.arrives())));
        if (supplier.cutOff() != null) {
            terms.add("by " + supplier.cutOff());
        }
        supplier.closed().forEach(date -> terms.add("closed " + date));
        if (supplier.fee() > 0) {
            terms.add("fee " + plain(supplier.fee()));
        }
        if (supplier.minimumValue() > 0) {
            terms.add("minimum " + plain(supplier.minimumValue()));
        }
        if (supplier.capacity() != null) {
            terms.add((supplier.shared() ? "shared capacity " : "capacity ") + plain(supplier.capacity()));
        }
        return supplier.name() + (terms.isEmpty() ? "" : " (" + String.join(", ", terms) + ")");
    }

    private static String day(DayOfWeek day) {
        return Labels.of(day).substring(0, 3);
    }
}
