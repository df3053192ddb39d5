package dev.leeway.dashboard;

import dev.leeway.events.Names;
import dev.leeway.events.internal.ExportOutcome;
import dev.leeway.events.internal.ExportOutcome.Fate;
import dev.leeway.events.internal.ExportOutcome.Part;
import dev.leeway.events.internal.Inputs;
import dev.leeway.inventory.internal.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What came of a sales export, as the items themselves have answered. For a check, it is what would.
 *
 * @param pendingItems those that have yet to answer; their days are in none of the totals
 * @param message all this in a few sentences
 * @param added the days of which nothing had been heard
 * @param corrected the days that had another total
 * @param known the days that had this total already
 * @param learnt the days too early for the books, which only the forecast has learnt
 */
public record ExportReceipt(
        boolean applied,
        int pendingItems,
        String message,
        ExportedSales added,
        ExportedSales corrected,
        ExportedSales known,
        ExportedSales learnt,
        List<LeftOut> leftOut,
        List<String> warnings) {
    static final String RETIRED = "A retired item takes no sales. Bring it back on its page if it is sold again.";
    private static final int MOST_NAMES = 100;

    /** @param unitsBefore what these days had until now */
    public record ExportedSales(
            int items,
            int itemDays,
            double units,
            double unitsBefore,
            @Nullable LocalDate from,
            @Nullable LocalDate to) {
        private static ExportedSales of(Map<String, Part> bySite) {
            return bySite.values().stream()
                    .reduce(Part::plus)
                    .map(all -> new ExportedSales(
                            bySite.size(), all.days(), all.units(), all.before(), all.first(), all.last()))
                    .orElseGet(() -> new ExportedSales(0, 0, 0, 0, null, null));
        }

        private String days() {
            return from == null || to == null
                    ? ""
                    : from.equals(to) ? "on " + Words.day(from) : "from " + Words.day(from) + " to " + Words.day(to);
        }

        private Stream<String> said(String before, String after) {
            return items == 0
                    ? Stream.empty()
                    : Stream.of(before + Words.units(units) + " of " + count(items) + ", sold " + days() + after + ".");
        }
    }

    public enum Reason {
        UNKNOWN_LOCATION,
        UNKNOWN_ITEM,
        RETIRED,
        NOT_OVER,
        IN_THE_FUTURE,
        TOO_EARLY,
        TOO_OLD,
        OTHER_PERIOD,
        OTHER_DISHES
    }

    /** @param names of the first hundred of its {@code items} */
    public record LeftOut(Reason reason, int items, List<String> names, double units, String message) {
        static LeftOut of(Reason reason, List<String> names, double units, String why) {
            return new LeftOut(
                    reason,
                    names.size(),
                    names.stream().limit(MOST_NAMES).toList(),
                    units,
                    "Left out " + Words.units(units) + " of " + Inputs.named(names) + ". " + why);
        }
    }

    /** @param outcomes by site */
    static ExportReceipt of(
            SalesExport export,
            Map<String, ExportOutcome> outcomes,
            boolean isCheck,
            Intake.Receipt receipt,
            List<String> reading) {
        Map<Fate, Map<String, Part>> byFate = new EnumMap<>(Fate.class);
        outcomes.forEach((site, outcome) -> outcome.parts()
                .forEach(part -> byFate.computeIfAbsent(part.fate(), _ -> new TreeMap<>())
                        .put(site, part)));
        Function<Fate, Map<String, Part>> parts = fate -> byFate.getOrDefault(fate, Map.of());
        var added = ExportedSales.of(parts.apply(Fate.ADDED));
        var corrected = ExportedSales.of(parts.apply(Fate.CORRECTED));
        var known = ExportedSales.of(parts.apply(Fate.KNOWN));
        var learnt = ExportedSales.of(parts.apply(Fate.LEARNT));
        List<LeftOut> leftOut = new ArrayList<>(export.leftOut());
        byFate.forEach((fate, bySite) -> leftOut(fate, bySite).ifPresent(leftOut::add));
        int pending = export.events().size() - outcomes.size();
        List<String> said = Stream.of(
                        added.said(isCheck ? "This adds " : "Added ", ""),
                        corrected.said(
                                isCheck ? "This puts " : "Put ",
                                ", in place of " + Words.number(corrected.unitsBefore)),
                        learnt.said(
                                "Too early for the stock, but " + (isCheck ? "of use" : "taken")
                                        + " for the forecast: ",
                                ""),
                        known.said(
                                added.items + corrected.items + learnt.items + pending == 0
                                        ? "Nothing is new. Known already: "
                                        : "Known already: ",
                                ""),
                        Stream.of("It has yet to take effect for " + count(pending) + ".")
                                .filter(_ -> pending > 0))
                .flatMap(lines -> lines)
                .toList();
        List<String> warnings = new ArrayList<>(reading);
        replaced(parts.apply(Fate.CORRECTED)).ifPresent(warnings::add);
        warnings.addAll(export.warnings());
        warnings.addAll(receipt.warnings());
        return new ExportReceipt(
                receipt.applied(), pending, String.join(" ", said), added, corrected, known, learnt, leftOut, warnings);
    }

    /** Whether every day of it was left out. */
    boolean tookNothing() {
        return pendingItems + added.items + corrected.items + known.items + learnt.items == 0;
    }

    private static Optional<LeftOut> leftOut(Fate fate, Map<String, Part> bySite) {
        var all = ExportedSales.of(bySite);
        List<String> sold = bySite.entrySet().stream()
                .filter(each -> each.getValue().units() != 0)
                .map(each -> Names.label(each.getKey()))
                .toList();
        if (sold.isEmpty()) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                switch (fate) {
                    case NOT_OVER ->
                        LeftOut.of(
                                Reason.NOT_OVER,
                                sold,
                                all.units,
                                "They were sold " + all.days()
                                        + ", which is not over. The next export brings the whole day.");
                    case TOO_EARLY ->
                        LeftOut.of(
                                Reason.TOO_EARLY,
                                sold,
                                all.units,
                                "They were sold " + all.days()
                                        + ", too early for the books and the history. To load them, register the items again with all their sales.");
                    case RETIRED -> LeftOut.of(Reason.RETIRED, sold, all.units, RETIRED);
                    case ADDED, CORRECTED, KNOWN, LEARNT -> null;
                });
    }

    /** The largest changes first, since an export of half a day or of one till shows there. */
    private static Optional<String> replaced(Map<String, Part> corrected) {
        List<String> changes = corrected.entrySet().stream()
                .sorted(Comparator.comparingDouble(each ->
                        -Math.abs(each.getValue().units() - each.getValue().before())))
                .map(each -> Names.label(each.getKey()) + " ("
                        + Words.number(each.getValue().before()) + " becomes "
                        + Words.number(each.getValue().units()) + ")")
                .toList();
        return changes.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The export's totals replace the sales that were known for " + Inputs.named(changes) + ".");
    }

    private static String count(int items) {
        return dev.leeway.formats.Words.count(items, "item");
    }
}
