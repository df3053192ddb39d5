package dev.leeway.inventory.internal;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Unmet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;

/** An oracle that shares no code with the step: it moves single units, each with the last day on which it can be sold. */
final class Storeroom {
    private static final long NEVER = Long.MAX_VALUE;

    final List<Long> shelf = new ArrayList<>();
    final TreeMap<Long, Integer> coming = new TreeMap<>();
    int owed;

    int bought;
    int served;
    int wasted;
    double cost;

    Storeroom(Item item, LocalDate first) {
        long today = first.toEpochDay();
        for (int age = 0; age < item.stock().onHand().size(); age++) {
            add(item.stock().onHand().get(age).intValue(), item.expires() ? today + age : NEVER);
        }
        for (int wait = 0; wait < item.stock().onOrder().size(); wait++) {
            coming.put(today + wait, item.stock().onOrder().get(wait).intValue());
        }
    }

    void run(LocalDate date, Item terms, boolean unreportedArrives, List<ItemFact> facts, int order, int sold) {
        long today = date.toEpochDay();
        long fresh = terms.expires() ? today + terms.shelfLife() - 1 : NEVER;
        long yesterdays = terms.expires() ? Math.max(today, fresh - 1) : NEVER;
        shelf.replaceAll(last -> !terms.expires() ? NEVER : last == NEVER ? yesterdays : Math.min(last, fresh));
        owed = terms.unmet() == Unmet.BACKLOG ? owed : 0;
        boolean freshestFirst = terms.issuing() == Issuing.LIFO;
        int boughtBefore = bought;
        int wastedBefore = wasted;

        ItemFact count = latest(facts, ItemFact.Kind.COUNT);
        if (count != null) {
            count(count.units(), terms, fresh, yesterdays);
            owed = remove(owed, freshestFirst);
        }

        coming.merge(today + terms.leadTime(), order, Integer::sum);
        int due = Objects.requireNonNullElse(coming.remove(today), 0);
        ItemFact delivery = latest(facts, ItemFact.Kind.DELIVERY);
        int arrived = delivery != null ? sum(facts, ItemFact.Kind.DELIVERY) : unreportedArrives ? due : 0;
        int late = delivery == null || delivery.restFollows() ? Math.max(0, due - arrived) : 0;
        coming.merge(today + 1, late, Integer::sum);
        bought += order + arrived + late - due;
        add(arrived, fresh);

        int thrown = sum(facts, ItemFact.Kind.WASTE);
        bought += remove(thrown, false);
        wasted += thrown;

        int demand = Math.max(0, sold);
        int lacking = remove(owed + demand, freshestFirst);
        if (terms.unmet() == Unmet.LOST) {
            bought += lacking;
            lacking = 0;
        }
        owed = lacking;
        served += demand - Math.min(demand, lacking);
        wasted += Collections.frequency(shelf, today);
        shelf.removeIf(last -> last == today);

        Costs costs = terms.costs();
        cost += (order > 0 ? costs.order() : 0)
                + costs.unit() * (bought - boughtBefore)
                + costs.waste() * (wasted - wastedBefore)
                + costs.holding() * shelf.size()
                + costs.shortage() * owed;
    }

    private void count(List<Double> units, Item terms, long fresh, long yesterdays) {
        if (units.size() == 1) {
            int extra = units.getFirst().intValue() - shelf.size();
            remove(Math.max(0, -extra), false);
            add(Math.max(0, extra), yesterdays);
            return;
        }
        shelf.clear();
        long oldest = Math.max(fresh - terms.shelfLife() + 1, fresh - units.size());
        for (int age = 0; age < units.size(); age++) {
            add(units.get(age).intValue(), terms.expires() ? Math.min(fresh, oldest + age) : NEVER);
        }
    }

    private void add(int units, long lastDay) {
        shelf.addAll(Collections.nCopies(units, lastDay));
        Collections.sort(shelf);
    }

    /** Returns how many were not there. */
    private int remove(int units, boolean freshestFirst) {
        int taken = Math.min(units, shelf.size());
        shelf.subList(freshestFirst ? shelf.size() - taken : 0, freshestFirst ? shelf.size() : taken)
                .clear();
        return units - taken;
    }

    private static ItemFact latest(List<ItemFact> facts, ItemFact.Kind kind) {
        return facts.stream()
                .filter(fact -> fact.kind() == kind)
                .max(Comparator.comparing(ItemFact::time))
                .orElse(null);
    }

    private static int sum(List<ItemFact> facts, ItemFact.Kind kind) {
        return facts.stream()
                .filter(fact -> fact.kind() == kind)
                .mapToInt(fact -> fact.units().getFirst().intValue())
                .sum();
    }
}
