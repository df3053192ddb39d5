package dev.leeway.cli.orders;

import dev.leeway.cli.Output;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Unmet;
import dev.leeway.planning.orders.Advice;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Warnings that name the items they are about. */
final class ItemWarnings {
    private static final int MOST_NAMED = 5;

    private ItemWarnings() {}

    static void ofNoIncentive(List<Item> items, Output output) {
        warn(
                output,
                "nothing is worth ordering without a service level or a shortage cost (for lost sales, one above the"
                        + " unit cost, such as the selling price), which these items lack",
                items.stream()
                        .filter(item -> item.service() == null
                                && item.costs().shortage()
                                        <= (item.unmet() == Unmet.LOST
                                                ? item.costs().unit()
                                                : 0))
                        .map(Item::name)
                        .toList());
    }

    /** A line for each of the commonest reasons, so that a location that has fallen silent is named as such. */
    static void ofReview(List<Advice> advice, Output output) {
        List<Map.Entry<String, List<String>>> reasons = advice.stream()
                .filter(Advice::needsReview)
                .collect(Collectors.groupingBy(
                        each -> String.join(" ", each.doubts()),
                        LinkedHashMap::new,
                        Collectors.mapping(Advice::item, Collectors.toList())))
                .entrySet()
                .stream()
                .sorted(Comparator.comparingInt(reason -> -reason.getValue().size()))
                .toList();
        reasons.stream()
                .limit(MOST_NAMED)
                .forEach(reason ->
                        output.warn("review before sending: " + named(reason.getValue()) + ". " + reason.getKey()));
        warn(
                output,
                "review these too, as their reasons say",
                reasons.stream()
                        .skip(MOST_NAMED)
                        .flatMap(reason -> reason.getValue().stream())
                        .toList());
    }

    /** Says nothing if there are no names. */
    static void warn(Output output, String problem, List<String> names) {
        if (!names.isEmpty()) {
            output.warn(problem + ": " + named(names) + ".");
        }
    }

    private static String named(List<String> names) {
        int more = names.size() - MOST_NAMED;
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (more > 0 ? " and " + more + " more" : "");
    }
}
