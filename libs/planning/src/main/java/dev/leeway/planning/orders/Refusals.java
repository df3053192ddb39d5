package dev.leeway.planning.orders;

import dev.leeway.core.BadInputException;
import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.internal.ItemFeatures;
import dev.leeway.inventory.internal.PlainTerms;
import dev.leeway.planning.orders.internal.JointAdviser;
import java.util.Locale;
import java.util.Optional;

/** What each method cannot do, and which method can. */
public final class Refusals {
    private Refusals() {}

    /** Refuses what is plain from the item alone. Whether it is too large for a method shows only with its demand. */
    public static void check(Item item, Method method) {
        if (!PlainTerms.needsJointPlanner(item)) {
            check(PlainTerms.of(item), method, ItemFeatures.SUPPORTED);
        } else if (method == Method.EXACT && item.demand().isEmpty()) {
            throw JointAdviser.tooLarge(item);
        } else if (method != Method.AUTO && method != Method.LOOKAHEAD && method != Method.EXACT) {
            throw cannot(
                    item,
                    method,
                    item.displayMinimum() > 0
                            ? "keep a displayMinimum"
                            : item.lifoShare() > 0 ? "plan for mixed issuing" : "keep to a supplier's terms",
                    "auto");
        }
    }

    static void check(Item item, Method method, ItemFeatures features) {
        Optional<String> unsupported = switch (method) {
            case AUTO, LOOKAHEAD, PAR -> Optional.empty();
            case EXACT -> features.exact().beyond(item);
            case SILVER -> features.silver().beyond(item);
            case SILVER_SIMULATED, FIXED_QUANTITIES, FIXED_TIMING ->
                features.paths().beyond(item);
        };
        if (unsupported.isPresent()) {
            throw cannot(item, method, "plan with '" + unsupported.get() + "'", "auto");
        }
        boolean fixed = method == Method.FIXED_QUANTITIES || method == Method.FIXED_TIMING;

        if (item.service() != null && item.endless() && method != Method.PAR && method != Method.AUTO) {
            throw new BadInputException(
                    item.name(),
                    method.label() + " cannot promise a service level over an endless horizon",
                    "Use --method par, or give 'horizon' a number of periods");
        }
        if (item.service() != null && !promises(method)) {
            throw new BadInputException(
                    item.name(),
                    method.label() + " minimises cost and cannot promise a service level",
                    "Use --method fixed-timing or fixed-quantities, or drop 'service' and give a shortage cost");
        }
        if (item.endless() && fixed) {
            throw cannot(item, method, "fix a plan for an endless horizon", "exact or lookahead");
        }
        if (method == Method.SILVER && item.issuing() == Issuing.LIFO && item.shelfLife() > 1) {
            throw cannot(item, method, "work out stock by age under lifo", "silver-simulated, lookahead or exact");
        }
    }

    static boolean promises(Method method) {
        return switch (method) {
            case AUTO, FIXED_QUANTITIES, FIXED_TIMING, PAR -> true;
            case EXACT, LOOKAHEAD, SILVER, SILVER_SIMULATED -> false;
        };
    }

    static BadInputException tooLarge(Item item, double states) {
        String size = String.format(Locale.ROOT, states < 1e12 ? "%,.0f" : "%.1e", states);
        return cannot(
                item,
                Method.EXACT,
                "solve a programme this large, of at least " + size + " states",
                "lookahead or auto");
    }

    static BadInputException cannot(Item item, Method method, String what, String able) {
        return new BadInputException(item.name(), method.label() + " cannot " + what, "Use --method " + able);
    }
}
