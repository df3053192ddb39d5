package dev.leeway.inventory.internal;

import static dev.leeway.core.Decimals.plain;

import dev.leeway.core.BadInputException;
import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Markdown;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes those of {@link ItemFields} that an item holds in another form than they are typed in. */
final class ItemWriters {
    private ItemWriters() {}

    /** People give units, and the item holds steps. */
    static void quantities(Item.Builder item, ItemEdit edit) {
        double step = edit.number("step");
        int pack = edit.value("packSize") instanceof Double units ? steps("packSize", units, step) : 1;
        int least = steps("minOrder", edit.number("minOrder"), step);
        int most = edit.value("maxOrder") instanceof Double units && units < OrderTerms.NO_LIMIT
                ? steps("maxOrder", units, step)
                : OrderTerms.NO_LIMIT;
        if (step != 1 && Math.ceilDiv(Math.max(1, least), pack) > most / pack) {
            throw new BadInputException("No whole number of packs of " + units(pack, step)
                    + " lies between the smallest order, " + units(least, step) + ", and the largest, "
                    + units(most, step) + ". Widen the limits.");
        }
        item.step(step)
                .terms(new OrderTerms(pack, least, most))
                .parLevel(edit.value("parLevel") instanceof Double units ? steps("parLevel", units, step) : null);
    }

    private static int steps(String name, double units, double step) {
        double steps = Math.rint(units / step);
        if (Math.abs(units / step - steps) > 1e-6 || (steps == 0 && units > 0)) {
            throw new BadInputException(name + " is " + plain(units) + ", which is not "
                    + (step == 1
                            ? "a whole number. Correct it, or give a step such as 0.5 for goods by weight."
                            : "a multiple of the step, " + plain(step) + ". Change one of the two."));
        }
        return (int) Math.min(steps, OrderTerms.NO_LIMIT);
    }

    private static String units(int steps, double step) {
        return plain(Math.rint(steps * step * 1e6) / 1e6);
    }

    static void issuing(Item.Builder item, ItemEdit edit) {
        Issuing rule = edit.choice("issuing", Issuing.class);
        if (edit.value("lifoShare") instanceof Double share && (edit.sets("lifoShare") || rule == Issuing.FIFO)) {
            item.issuing(share == 1 ? Issuing.LIFO : Issuing.FIFO).lifoShare(share == 1 ? 0 : share);
        } else {
            item.issuing(rule).lifoShare(0);
        }
    }

    /** The name of the supplier that the item has already leaves its terms as they are. */
    static void supplier(Item.Builder item, ItemEdit edit) {
        Supplier present = edit.base().supplier();
        Object given = edit.value("supplier");
        if (given instanceof String name) {
            item.supplier(present != null && present.name().equalsIgnoreCase(name) ? present : Supplier.named(name));
        } else if (given instanceof Supplier supplier) {
            item.supplier(supplier);
        } else {
            item.supplier(null).deliverTo("");
        }
    }

    static void unit(Item.Builder item, ItemEdit edit) {
        String unit = edit.text("unit");
        if (unit != null && unit.chars().noneMatch(Character::isLetter)) {
            throw new BadInputException("'" + unit + "' is not a measure, such as kg."
                    + " If it is the cost of a unit, give it among the costs.");
        }
        item.unit(unit);
    }

    static void markdown(Item.Builder item, ItemEdit edit) {
        item.markdown(markdown(edit));
    }

    /** A share of nothing lets one item do without the markdown that all others have. */
    private static @Nullable Markdown markdown(ItemEdit edit) {
        Double price = (Double) edit.value("markdownPrice");
        Double share = (Double) edit.value("markdownShare");
        if (edit.clears("markdownPrice") || edit.clears("markdownShare") || (share != null && share == 0)) {
            return null;
        }
        if (price != null && share != null) {
            return new Markdown(edit.value("markdownLastDays") instanceof Integer days ? days : 1, price, share);
        }
        if (price == null && share == null && !edit.sets("markdownLastDays")) {
            return null;
        }
        throw new BadInputException("the markdown has no " + (price == null ? "price" : "share")
                + ". Give both the reduced price and the share that sells at it.");
    }
}
