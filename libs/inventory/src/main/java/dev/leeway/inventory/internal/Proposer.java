package dev.leeway.inventory.internal;

import dev.leeway.core.Decimals;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.desk.Desk;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.inventory.desk.Plan;
import dev.leeway.inventory.desk.PlanRequest;
import dev.leeway.inventory.forecast.Forecast;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Works out what the open day's facts call for: a plan, and an order. */
record Proposer(Method method, ItemDay day, Forecast forecast, Plans plans) {
    Optional<PlanRequest> wanted() {
        Desk desk = desk(plans.earlier());
        Plan plan = plans.earlier();
        // Fixed quantities look at no stock, so only a new plan can follow a report.
        boolean blind = plan != null
                && plan.method() == Method.FIXED_QUANTITIES
                && day.terms().schedule().takesOrdersOn(day.date())
                && (desk.stock().position() != day.onTheBooks().position());
        return desk.planRequest()
                .or(() -> blind
                        ? Optional.of(
                                new PlanRequest(day.terms(), method, desk.stock(), forecast, PlanRequest.Cause.STOCK))
                        : Optional.empty());
    }

    boolean followsTodaysPlan() {
        return plans.todays() != null && wanted().isPresent();
    }

    Decision propose() {
        Decision decision = desk(followsTodaysPlan() ? plans.todays() : plans.earlier())
                .decide()
                .decision();
        double late = Morning.comesWithTheOrder(day);
        int quantity = day.terms().terms().nearest(decision.quantity() - late);
        if (late == 0 || decision.quantity() == 0 || quantity == decision.quantity()) {
            return decision;
        }
        return new Decision(
                decision.item(),
                decision.date(),
                quantity,
                decision.method(),
                decision.planFrom(),
                decision.fallback(),
                decision.stock(),
                decision.forecastMean(),
                decision.forecastSd(),
                (quantity == 0 ? "No order" : "Order " + quantity) + ", as " + Decimals.plain(late)
                        + " of today's delivery follow tomorrow. Without them: " + decision.reason());
    }

    /** Stands in for a proposal, so that the day can still be booked. */
    Decision nothing(String why) {
        return new Decision(
                day.terms().name(),
                day.date(),
                0,
                method,
                null,
                true,
                Morning.beforeOrder(day),
                0,
                0,
                "No order could be worked out. " + why);
    }

    private Desk desk(@Nullable Plan plan) {
        return new Desk(
                day.terms(), method, Morning.beforeOrder(day), forecast, plan, plans.drifted(), 0, Ledger.EMPTY);
    }
}
