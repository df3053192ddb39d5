package dev.leeway.inventory.internal;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.desk.Desk;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.inventory.desk.Plan;
import dev.leeway.inventory.desk.PlanRequest;
import dev.leeway.inventory.forecast.Forecast;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out what the open day's facts call for: a plan, and an order. */
record Proposer(Method method, ItemDay day, Forecast forecast, Plans plans) {
    Optional<PlanRequest> wanted() {
        Desk desk = desk(plans.earlier());
        Plan plan = plans.earlier();
        // Fixed quantities look at no stock, so only a new plan can follow a report.
        boolean blind = plan != null
                && plan.method() == Method.FIXED_QUANTITIES
                && OrderDays.takesOrder(day.terms(), day.date())
                && (desk.stock().position() != day.onTheBooks().position());
        return desk.planRequest().or(() -> blind ? Optional.of(forNewStock(desk.stock())) : Optional.empty());
    }

    private PlanRequest forNewStock(Stock stock) {
        Item plain = PlainTerms.of(day.terms());
        double step = day.terms().step();
        FirmDemand rest = FirmDemand.setApart(plain, PlainTerms.of(stock, step), PlainTerms.of(forecast, step));
        return new PlanRequest(plain, method, rest.stock(), rest.forecast(), PlanRequest.Cause.STOCK);
    }

    boolean followsTodaysPlan() {
        return plans.todays() != null && wanted().isPresent();
    }

    Decision propose() {
        Decision decision = desk(followsTodaysPlan() ? plans.todays() : plans.earlier())
                .decide(day.allotment())
                .decision();
        Period period = day.terms().period();
        double late = Morning.comesWithTheOrder(day);
        int quantity = late == 0
                ? decision.quantity()
                : day.terms()
                        .terms()
                        .nearest(decision.quantity() - late / day.terms().step());
        String reason = quantity == decision.quantity()
                ? decision.reason()
                : (quantity == 0 ? "No order" : "Order " + Words.amount(day.terms(), quantity)) + ", as "
                        + Words.measured(day.terms(), late)
                        + (period == Period.DAY
                                ? " of today's delivery follow tomorrow"
                                : " of this " + period.label() + "'s delivery follow in the next")
                        + ". Without them: " + decision.reason();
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
                quantity == 0 ? reason : beforeDoubts(reason, expiryOfCount(decision.stock())),
                decision.needsReview(),
                decision.doubts(),
                decision.deliveryDate(),
                decision.band());
    }

    private static String beforeDoubts(String reason, String more) {
        int doubts = more.isEmpty() ? -1 : reason.lastIndexOf(" Review: ");
        return doubts < 0 ? reason + more : reason.substring(0, doubts) + more + reason.substring(doubts);
    }

    /** An order right after a large count looks wrong, unless it says that those units will not last until it comes. */
    private String expiryOfCount(Stock stock) {
        int lead = day.dated().leadTime();
        if (!day.terms().expires() || day.latest(ItemFact.Kind.COUNT).isEmpty()) {
            return "";
        }
        double expiring = stock.onHand().stream().limit(lead).reduce(0.0, Double::sum);
        double selling = IntStream.range(0, lead)
                .mapToDouble(ahead -> forecast.day(ahead).mean())
                .sum();
        return expiring > selling
                ? " " + Words.number(expiring) + " of the units that were counted expire before then."
                : "";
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
                "No order could be worked out. " + why,
                true,
                List.of("No order could be worked out."),
                day.after(day.dated().leadTime()),
                null);
    }

    private Desk desk(@Nullable Plan plan) {
        return new Desk(
                day.terms(), method, Morning.beforeOrder(day), forecast, plan, plans.drifted(), 0, Ledger.EMPTY);
    }
}
