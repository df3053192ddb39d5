package dev.leeway.formats.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Loaded;
import dev.leeway.formats.Words;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.formats.item.OwnOrdersFile;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.internal.OrderDays;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Gives each item its rows of a file of own orders. */
public final class OwnOrders {
    private OwnOrders() {}

    /** The order day of a delivery. One on a day without any is taken to be the last that was due before it. */
    private static LocalDate orderedFor(Item item, LocalDate delivered) {
        if (item.supplier() == null || !item.supplier().hasCalendar()) {
            return item.period().plus(delivered, -item.leadTime());
        }
        int longest = OrderDays.longestLeadTime(item);
        return IntStream.rangeClosed(0, longest + Item.LONGEST_LEAD_TIME)
                .mapToObj(delivered::minusDays)
                .filter(day -> OrderDays.isOrderDay(item, day)
                        && !OrderDays.deliveryDate(item, day).isAfter(delivered))
                .limit(longest + 1L)
                .max(Comparator.comparing(day -> OrderDays.deliveryDate(item, day)))
                .orElse(delivered);
    }

    /**
     * By an item's name, the quantities by the start of the period in which they were ordered. An item that the file
     * does not name is left out. A shop orders more than it has sales for, so other rows are only warned of.
     */
    public static Loaded<Map<String, SortedMap<LocalDate, Double>>> of(
            List<Listed> items, List<OwnOrdersFile.ItemOrders> rows) {
        var index = ItemIndex.of(items);
        Map<String, SortedMap<LocalDate, Double>> orders = new LinkedHashMap<>();
        List<String> unknown = new ArrayList<>();
        for (OwnOrdersFile.ItemOrders each : rows) {
            List<Listed> matches = index.find(each.location(), each.item());
            if (matches.size() > 1) {
                throw new BadInputException(
                        each.place(),
                        Words.quote(each.item()) + " is sold at several locations",
                        "Add a column 'location'");
            }
            if (matches.isEmpty()) {
                unknown.add(ItemFile.name(each.location(), each.item()));
                continue;
            }
            Listed match = matches.getFirst();
            SortedMap<LocalDate, Double> placed =
                    orders.computeIfAbsent(match.item().name(), _ -> new TreeMap<>());
            each.quantities()
                    .forEach((date, units) -> placed.merge(
                            each.byDelivery() ? orderedFor(match.item(), match.periodOf(date)) : match.periodOf(date),
                            units,
                            Double::sum));
        }
        if (orders.isEmpty() && !rows.isEmpty()) {
            index.require(new Selection(
                    rows.getFirst().place(),
                    rows.getFirst().location(),
                    rows.getFirst().item()));
        }
        return new Loaded<>(
                orders,
                unknown.isEmpty()
                        ? List.of()
                        : List.of("these items have own orders but no sales, and were left out: "
                                + Assortment.named(unknown) + "."));
    }
}
