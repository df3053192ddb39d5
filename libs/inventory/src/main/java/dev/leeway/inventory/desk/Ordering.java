package dev.leeway.inventory.desk;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.Service;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.heuristic.Lookahead;
import dev.leeway.inventory.heuristic.Silver;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Level;
import dev.leeway.inventory.horizon.Policy;
import dev.leeway.inventory.horizon.Problem;
import dev.leeway.inventory.internal.FirmDemand;
import dev.leeway.inventory.internal.Newsvendor;
import dev.leeway.inventory.internal.OrderDays;
import java.util.Objects;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;

/** Turns a plan, today's stock and today's forecast into an order. */
final class Ordering {
    /** Stock beyond so many standard deviations above the ordinary demand can be spared for a firm extra. */
    private static final double SPARE_SDS = 3;

    /** As people know it. */
    private final Desk shown;

    /** In steps. */
    private final Desk desk;

    private final Item item;

    /** Without what is there for firm extras, like the horizon. */
    private final Stock stock;

    private final @Nullable Plan plan;
    private final Horizon horizon;
    private final int[] state;
    private final int lead;
    private final int cover;

    Ordering(Desk given) {
        shown = given;
        desk = given.plain();
        item = desk.item();
        FirmDemand rest = FirmDemand.setApart(item, desk.stock(), desk.forecast());
        stock = rest.stock();
        plan = usable(desk.plan());
        horizon = new Horizon(
                plan == null || plan.base() == null
                        ? Problem.daily(item, stock, rest.forecast())
                        : Problem.daily(
                                item, stock, rest.forecast(), plan.means().size() - day(plan)));
        state = horizon.start();
        lead = horizon.leadTime();
        cover = horizon.gap(0);
    }

    Decision decide() {
        boolean orders = horizon.takesOrder(0);
        int ordinary = orders ? ordinary() : 0;
        int quantity = orders ? withFirmExtras(ordinary) : 0;
        return new Explained(shown, horizon, ordinary, quantity)
                .decision(
                        plan == null ? desk.method() : plan.method(),
                        plan == null ? null : plan.from(),
                        orders && plan == null ? "No plan holds today, so a safe rule decided. " : "",
                        "");
    }

    private @Nullable Plan usable(@Nullable Plan plan) {
        return plan != null
                        && plan.holdsOn(day(plan))
                        && (Newsvendor.decides(item, plan.method()) || plan.foresaw(day(plan), stock))
                ? plan
                : null;
    }

    private int day(Plan plan) {
        return plan.day(desk.today(), item.period());
    }

    private int ordinary() {
        if (Newsvendor.decides(item, plan == null ? desk.method() : plan.method())) {
            return Newsvendor.order(item, horizon.demand(lead), state[lead]);
        }
        return plan == null ? fallback() : following(plan);
    }

    /** They come on top. Only where nothing else is needed may the stock have units to spare for them. */
    private int withFirmExtras(int ordinary) {
        int end = lead + OrderDays.served(item, desk.today());
        double firm = FirmDemand.between(desk.forecast(), lead, end);
        if (firm == 0) {
            return ordinary;
        }
        int spare = ordinary > 0 ? 0 : Math.max(0, horizon.usableStart() - horizon.high(0, end, SPARE_SDS));
        return item.terms().covering((int) Math.min(OrderTerms.NO_LIMIT, Math.ceil(ordinary + firm - spare - 1e-9)));
    }

    private int following(Plan plan) {
        int day = day(plan);
        return switch (plan.method()) {
            case EXACT -> updated(Objects.requireNonNull(plan.table()).order(day, stock), plan);
            case SILVER_SIMULATED -> updated(plan.curves().get(day).orderAt(horizon.usableStart()), plan);
            case LOOKAHEAD, AUTO ->
                (plan.base() == null
                                ? new Lookahead(horizon, plan.tuning())
                                : Lookahead.resumed(horizon, plan.base(), day, plan.means()))
                        .order(0, state);
            case SILVER -> Silver.analytical(horizon).order(0, state);
            case FIXED_QUANTITIES -> plan.quantities().get(day);
            case FIXED_TIMING -> {
                Level level = plan.levels().get(day);
                double shift = level.cover() == 0 ? 0 : change(plan, 0, lead + level.cover());
                yield upTo(level.shifted((int) Math.round(shift)));
            }
            case PAR -> upTo(runningDown(plan.levels().get(day)));
        };
    }

    /** A par level knows no dates, so near the end of the sale it is cut to what can still be sold. */
    private Level runningDown(Level par) {
        Period period = item.period();
        for (int end = lead + 1; item.schedule().until() != null && end < horizon.periods(); end++) {
            if (item.schedule().isOnSale(period.plus(desk.today(), end - 1), period)
                    && !item.schedule().isOnSale(period.plus(desk.today(), end), period)) {
                return par.shifted(Math.min(0, horizon.high(0, end, safety()) - par.upTo()));
            }
        }
        return par;
    }

    /** Moves a planned order by as much as the forecast has moved since. Lost sales pass on only part of it. */
    private int updated(double planned, Plan plan) {
        double passedOn = horizon.shelf().backlog() ? 1 : horizon.life() == 1 ? 0 : 0.5;
        double shift = passedOn * change(plan, 0, lead) + change(plan, lead, lead + Math.min(cover, horizon.life()));
        return planned == 0 ? 0 : horizon.terms().nearest(planned + shift);
    }

    private double change(Plan plan, int from, int to) {
        double change = 0;
        for (int ahead = from; ahead < horizon.clip(to); ahead++) {
            change += horizon.item().demand().get(ahead).mean() - plan.mean(day(plan) + ahead);
        }
        return change;
    }

    /** Covers the days until the next delivery as a newsvendor would, as if all that is left were wasted. */
    private int fallback() {
        if (item.service() == null && gain() <= 0) {
            return 0;
        }
        int days = Math.min(cover, horizon.life());
        return upTo(Level.upTo(horizon.high(0, lead + days, safety()), days));
    }

    /** In standard deviations. */
    private double safety() {
        Costs costs = item.costs();
        Service service = item.service();
        double ratio = service != null
                ? service.target()
                : gain() <= 0 ? 0 : gain() / (gain() + costs.unit() + costs.waste() + costs.holding());
        return NormalDistribution.of(0, 1).inverseCumulativeProbability(Math.clamp(ratio, 0.5, 0.99));
    }

    /** What it is worth to have a unit that is asked for. */
    private double gain() {
        return item.costs().shortage()
                - (horizon.shelf().backlog() ? 0 : item.costs().unit());
    }

    private int upTo(Level level) {
        return Policy.of(horizon, period -> level).order(0, state);
    }
}
