package dev.leeway.inventory.desk;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Service;
import dev.leeway.inventory.heuristic.Lookahead;
import dev.leeway.inventory.heuristic.Silver;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Level;
import dev.leeway.inventory.horizon.Policy;
import dev.leeway.inventory.horizon.Problem;
import java.util.Objects;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;

/** Turns a plan, today's stock and today's forecast into an order. */
final class Ordering {
    private final Desk desk;
    private final Horizon horizon;
    private final int[] state;
    private final int lead;
    private final int cover;

    Ordering(Desk desk) {
        this.desk = desk;
        horizon = new Horizon(Problem.daily(desk.item(), desk.stock(), desk.forecast()));
        state = horizon.start();
        lead = horizon.leadTime();
        cover = horizon.gap(0);
    }

    Decision decide(@Nullable Plan plan) {
        boolean orders = horizon.takesOrder(0);
        int quantity = !orders ? 0 : plan == null ? fallback() : following(plan);
        boolean fallback = orders && plan == null;
        Demand arrival = horizon.item().demand().get(lead);
        return new Decision(
                desk.item().name(),
                desk.today(),
                quantity,
                plan == null ? desk.method() : plan.method(),
                plan == null ? null : plan.from(),
                fallback,
                desk.stock(),
                arrival.mean(),
                arrival.sd(),
                (fallback ? "No plan holds today, so a safe rule decided. " : "")
                        + Reason.inDays(horizon, desk.today()).of(quantity));
    }

    private int following(Plan plan) {
        int day = plan.day(desk.today());
        return switch (plan.method()) {
            case EXACT -> updated(Objects.requireNonNull(plan.table()).order(day, desk.stock()), plan);
            case SILVER_SIMULATED -> updated(plan.curves().get(day).orderAt(horizon.usableStart()), plan);
            case LOOKAHEAD, AUTO -> new Lookahead(horizon, plan.tuning()).order(0, state);
            case SILVER -> Silver.analytical(horizon).order(0, state);
            case FIXED_QUANTITIES -> plan.quantities().get(day);
            case FIXED_TIMING, PAR -> {
                Level level = plan.levels().get(day);
                double shift = level.cover() == 0 ? 0 : change(plan, 0, lead + level.cover());
                yield upTo(level.shifted((int) Math.round(shift)));
            }
        };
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
            change += horizon.item().demand().get(ahead).mean() - plan.mean(plan.day(desk.today()) + ahead);
        }
        return change;
    }

    /** Covers the days until the next delivery as a newsvendor would, as if all that is left were wasted. */
    private int fallback() {
        Costs costs = horizon.costs();
        Service service = horizon.item().service();
        double gain = costs.shortage() - (horizon.shelf().backlog() ? 0 : costs.unit());
        if (service == null && gain <= 0) {
            return 0;
        }
        double ratio =
                service != null ? service.target() : gain / (gain + costs.unit() + costs.waste() + costs.holding());
        double z = NormalDistribution.of(0, 1).inverseCumulativeProbability(Math.clamp(ratio, 0.5, 0.99));
        int days = Math.min(cover, horizon.life());
        return upTo(Level.upTo(horizon.high(0, lead + days, z), days));
    }

    private int upTo(Level level) {
        return Policy.of(horizon, period -> level).order(0, state);
    }
}
