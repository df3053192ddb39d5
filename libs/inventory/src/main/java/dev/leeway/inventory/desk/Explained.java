package dev.leeway.inventory.desk;

import dev.leeway.inventory.Demand;
import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.horizon.Effort;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.internal.FirmDemand;
import dev.leeway.inventory.internal.Guard;
import dev.leeway.inventory.internal.PlainTerms;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a decision of a quantity, with its reason and its doubts.
 *
 * @param horizon in steps, and without firm extras
 * @param ordinary the quantity before those
 */
record Explained(Desk desk, Horizon horizon, int ordinary, int quantity) {
    /** {@code note} follows the reason, or replaces it on a day without an order. */
    Decision decision(Method method, @Nullable LocalDate planFrom, String fallback, String note) {
        Item item = desk.item();
        Forecast forecast = desk.forecast();
        int lead = horizon.leadTime();
        boolean orders = horizon.takesOrder(0);
        Reason reason = Reason.of(horizon, item, forecast);
        int end = reason.end(ordinary);
        List<String> doubts =
                orders ? Guard.doubts(item, forecast, quantity, end - lead, reason.left() * item.step()) : List.of();
        Demand arrival = FirmDemand.expected(item, forecast, lead);
        Demand inSteps = PlainTerms.of(arrival, item.step());
        DemandLaw law = inSteps.equals(horizon.item().demand().get(lead))
                ? horizon.demand(lead)
                : DemandLaw.of(inSteps, Effort.DAILY.tail());
        String why = note.isEmpty() ? reason.of(quantity, end) : orders ? reason.of(quantity, end) + " " + note : note;
        return new Decision(
                item.name(),
                desk.today(),
                quantity,
                method,
                planFrom,
                !fallback.isEmpty(),
                desk.stock(),
                shown(arrival.mean()),
                shown(arrival.sd()),
                fallback + why + (doubts.isEmpty() ? "" : " Review: " + String.join(" ", doubts)),
                !doubts.isEmpty(),
                doubts,
                item.period().plus(desk.today(), lead),
                Decision.Band.of(law));
    }

    /** A mixture's figures have more decimals than the forecast that they come from. */
    private static double shown(double figure) {
        return Math.rint(figure * 1e4) / 1e4;
    }
}
