package dev.leeway.planning.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.desk.Ledger;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Checks a shop's season against its suppliers' terms, and books it again, using none of the product's rules. */
final class ShopReferee {
    private final Map<Delivery, Double> values = new HashMap<>();
    private final Map<Delivery, Double> loads = new HashMap<>();
    private double charged;

    /** The open days of items with a display minimum, from their first delivery on, and those that began below it. */
    int mornings;

    int bareMornings;

    private record Delivery(Supplier supplier, String location, LocalDate date) {}

    /** The day on which an order arrives, or null if the calendar has none for that day. */
    static LocalDate arrival(Item item, LocalDate day) {
        Supplier supplier = item.supplier();
        List<?> orderDays = item.schedule().orderDays();
        if (!orderDays.isEmpty() && !orderDays.contains(day.getDayOfWeek())) {
            return null;
        }
        if (supplier == null || supplier.deliveries().isEmpty()) {
            return day.plusDays(item.leadTime());
        }
        for (Supplier.Delivery delivery : supplier.deliveries()) {
            if (delivery.ordered() == day.getDayOfWeek()) {
                return day.datesUntil(day.plusDays(7))
                        .filter(date -> date.getDayOfWeek() == delivery.arrives())
                        .findFirst()
                        .orElseThrow();
            }
        }
        return null;
    }

    void item(Season season, List<Integer> orders, Ledger ledger) {
        Item item = season.item();
        Map<LocalDate, Double> arriving = new HashMap<>();
        int placed = 0;
        for (int t = 0; t < orders.size(); t++) {
            int steps = orders.get(t);
            LocalDate day = season.days().get(t).date();
            if (steps > 0) {
                placed++;
                String what = item.name() + " on " + day;
                assertThat(steps % item.terms().packSize()).as(what).isZero();
                assertThat(steps)
                        .as(what)
                        .isBetween(item.terms().minOrder(), item.terms().maxOrder());
                LocalDate date = arrival(item, day);
                assertThat(date).as(what).isNotNull();
                arriving.merge(date, steps * item.step(), Double::sum);
                note(item, date, steps * item.step());
            }
        }
        charged += ledger.orderCost() - placed * item.costs().order();
        book(season, arriving, ledger);
    }

    private void note(Item item, LocalDate date, double units) {
        Supplier supplier = item.supplier();
        if (supplier != null) {
            assertThat(supplier.closed()).doesNotContain(date);
            values.merge(
                    new Delivery(supplier, item.deliverTo(), date),
                    units * item.costs().unit(),
                    Double::sum);
            loads.merge(
                    new Delivery(supplier, supplier.shared() ? "" : item.deliverTo(), date),
                    units * item.load(),
                    Double::sum);
        }
    }

    private void book(Season season, Map<LocalDate, Double> arriving, Ledger ledger) {
        Item item = season.item();
        NavigableMap<LocalDate, Double> byLastDay = new TreeMap<>();
        double owed = 0;
        double cost = 0;
        double wasted = 0;
        boolean begun = false;
        for (SalesDay day : season.days()) {
            LocalDate last = item.expires() ? day.date().plusDays(item.shelfLife() - 1L) : LocalDate.MAX;
            byLastDay.merge(last, arriving.getOrDefault(day.date(), 0.0), Double::sum);
            begun |= arriving.containsKey(day.date());
            if (begun && item.displayMinimum() > 0) {
                mornings++;
                bareMornings += total(byLastDay) - owed < item.displayMinimum() - 1e-6 ? 1 : 0;
            }
            double freshest =
                    item.issuing() == Issuing.LIFO ? owed + day.quantity() : item.lifoShare() * day.quantity();
            double lacking =
                    sell(byLastDay.descendingMap(), freshest) + sell(byLastDay, owed + day.quantity() - freshest);
            owed = item.unmet() == Unmet.BACKLOG ? lacking : 0;
            double expired = byLastDay.getOrDefault(day.date(), 0.0);
            byLastDay.remove(day.date());
            double reduced = item.markdown() == null ? 0 : item.markdown().share() * expired;
            wasted += expired - reduced;
            cost += item.costs().shortage() * lacking
                    + item.costs().holding() * total(byLastDay)
                    + item.costs().waste() * (expired - reduced)
                    - (item.markdown() == null ? 0 : item.markdown().price() * reduced);
        }
        double bought = total(arriving);
        assertThat(ledger.ordered()).as(item.name()).isCloseTo(bought, within(1e-6));
        assertThat(ledger.wasted()).as(item.name()).isCloseTo(wasted, within(1e-6));
        assertThat(ledger.totalCost() - ledger.orderCost())
                .as(item.name())
                .isCloseTo(cost + item.costs().unit() * bought, within(1e-5));
    }

    private static double sell(Map<LocalDate, Double> batches, double units) {
        double need = units;
        for (Map.Entry<LocalDate, Double> batch : batches.entrySet()) {
            double taken = Math.min(need, batch.getValue());
            batch.setValue(batch.getValue() - taken);
            need -= taken;
        }
        return need;
    }

    private static double total(Map<LocalDate, Double> units) {
        return units.values().stream().mapToDouble(each -> each).sum();
    }

    /** Once every item has been seen. Returns the number of deliveries. */
    int suppliers() {
        values.forEach((delivery, value) ->
                assertThat(value).as("%s", delivery).isGreaterThan(delivery.supplier.minimumValue() - 1e-6));
        loads.forEach((delivery, load) -> assertThat(load)
                .as("%s", delivery)
                .isLessThan(delivery.supplier.capacity() == null ? 1e12 : delivery.supplier.capacity() + 1e-6));
        assertThat(charged)
                .isCloseTo(
                        values.keySet().stream()
                                .mapToDouble(delivery -> delivery.supplier.fee())
                                .sum(),
                        within(1e-6));
        return values.size();
    }
}
