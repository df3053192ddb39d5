package dev.leeway.formats.sales;

import dev.leeway.inventory.CalendarDay;
import dev.leeway.inventory.SalesDay;
import java.util.List;

/**
 * The history of one item at one location.
 *
 * @param location empty if the file has no locations
 * @param days every day from the item's first quantity to the file's last
 * @param calendar the days, past or coming, that the file marks as closed, a holiday or a promotion; not those that
 *     count as closed only for want of a row, which nobody knew in advance
 */
public record ItemSales(String location, String item, List<SalesDay> days, List<CalendarDay> calendar) {}
