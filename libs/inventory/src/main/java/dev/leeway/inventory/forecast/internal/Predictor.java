package dev.leeway.inventory.forecast.internal;

import dev.leeway.inventory.Demand;
import dev.leeway.inventory.forecast.Evidence;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.forecast.ForecastDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns what the learner expects into a forecast: corrected by the trees, and then by the planner's own word. */
final class Predictor {
    /** Beyond these chances an item is taken to trade, or not to. */
    private static final double SURELY_OPEN = 0.01;

    private static final double SURELY_SHUT = 0.97;

    /** Without trees: how much the variance grows with each period ahead, as a share of the mean squared. */
    private static final double DAILY_WANDER = 0.0003;

    private static final double WEEKLY_WANDER = 0.003;

    /** No period is expected to sell more than so many times the most that one ever has. */
    private static final double MOST_TIMES_RECORD = 2.5;

    private final Learner item;
    private final Days days;
    private final @Nullable Corrections corrections;
    private final Clues clues;

    Predictor(Learner item, @Nullable Corrections corrections) {
        this.item = item;
        this.corrections = corrections;
        days = item.days;
        clues = new Clues(item, corrections == null ? List.of() : corrections.regressors());
    }

    /** The trees and the causes are worked out for the first {@code reach} periods, which bear on today's order. */
    Forecast forecast(int periods, int reach, Evidence evidence) {
        List<Double> means = new ArrayList<>(periods);
        List<Double> sds = new ArrayList<>(periods);
        List<Forecast.Detail> details = new ArrayList<>();
        for (int offset = 0; offset < periods; offset++) {
            int t = item.next() + offset;
            Forecast.Detail detail = adjusted(
                    t,
                    days.is(t, Days.CLOSED)
                            ? new Forecast.Detail(offset, new Demand.Mixture(0, 0, 0, 0), "")
                            : expected(offset, offset < reach, evidence.most()));
            Demand.Mixture mixture = Objects.requireNonNull(detail.mixture());
            Demand demand = mixture.demand();
            means.add(Digits.fourDecimals(demand.mean()));
            sds.add(Digits.fourDecimals(demand.sd()));
            // The planner's own forecast is the plain law of its two figures.
            boolean plain = mixture.firm() == 0
                    && (mixture.mean() == 0 || days.own(t) != null || (offset >= reach && mixture.none() < 0.1));
            if (!plain
                    || (offset < reach && !detail.cause().isEmpty())
                    || !detail.adjustments().isEmpty()) {
                details.add(plain ? new Forecast.Detail(offset, null, detail.cause(), detail.adjustments()) : detail);
            }
        }
        return new Forecast(days.date(item.next()), means, sds, days.period, details, evidence);
    }

    private Forecast.Detail expected(int offset, boolean near, double record) {
        int t = item.next() + offset;
        ForecastDay own = days.own(t);
        if (own != null) {
            double sd = own.sd() > 0 ? own.sd() : Math.sqrt(item.scatter.variance(own.mean()));
            return new Forecast.Detail(
                    offset, mixture(0, own.mean(), own.mean() == 0 ? 0 : sd, 0), near ? "your own forecast" : "");
        }
        Expectation day = item.expect(t, near && corrections != null);
        double mean = day.mean;
        double shut = day.shut();
        double variance = day.wholeVariance();
        IntToDoubleFunction byTrees = _ -> 0;
        if (near && corrections != null && mean > 0 && item.learnt() >= days.cycle) {
            float[] row = clues.of(t, day);
            Trees ofMean = corrections.mean();
            double sum = ofMean.sum(row);
            byTrees = regressor -> sum - ofMean.sum(clues.without(row, regressor));
            double factor = StrictMath.exp(Math.clamp(sum, -1.5, 1));
            double width = corrections.widths()[Corrections.size(mean / item.scatter.grain())];
            variance = Corrections.variance(variance, factor)
                    * width
                    * StrictMath.exp(Math.clamp(corrections.spread().sum(row), -2, 3));
            mean *= factor;
            double odds =
                    Losses.Shut.odds(shut) * StrictMath.exp(corrections.shut().sum(row));
            // What this very day did in earlier years says more than what such days do.
            boolean known = (days.is(t, Days.HOLIDAY | Days.FEAST) && day.years > 0.5)
                    || (item.closures.isOnLongBreak() && shut < 0.8);
            shut = known ? shut : odds / (1 + odds);
        } else {
            double wander = offset * (days.cycle > 1 ? DAILY_WANDER : WEEKLY_WANDER);
            variance = variance * (1 + 1 / (item.learnt() + 1)) + wander * mean * mean;
        }
        mean = Math.min(mean, MOST_TIMES_RECORD * record);
        shut = shut < SURELY_OPEN ? 0 : shut;
        String cause = !near ? "" : record == 0 ? Causes.NEVER_SOLD : new Causes(item, t, day, byTrees).of(mean, shut);
        // However unsure, a law must not be so wide that its tail is all that is ordered for.
        variance = Math.clamp(
                variance,
                item.scatter.least(mean),
                Math.max(
                        item.scatter.least(mean),
                        1.5 * mean * mean + 8 * item.scatter.grain() * mean + mean * record / 2));
        return new Forecast.Detail(
                offset,
                shut > SURELY_SHUT || mean == 0 ? mixture(0, 0, 0, 0) : mixture(shut, mean, Math.sqrt(variance), 0),
                cause);
    }

    private Forecast.Detail adjusted(int t, Forecast.Detail detail) {
        if (days.adjustments(t).isEmpty() && !days.is(t, Days.CLOSED)) {
            return detail;
        }
        Demand.Mixture plain = Objects.requireNonNull(detail.mixture());
        double factor = days.factor(t);
        String cause = Stream.of(detail.cause(), Causes.ofPlanner(days, t))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; "));
        return new Forecast.Detail(
                detail.offset(),
                mixture(plain.none(), plain.mean() * factor, plain.sd() * factor, days.extra(t)),
                cause,
                days.adjustments(t));
    }

    private static Demand.Mixture mixture(double none, double mean, double sd, double firm) {
        return new Demand.Mixture(
                Digits.fourDecimals(none),
                Digits.fourDecimals(Math.min(mean, Demand.LARGEST_MEAN)),
                Digits.fourDecimals(Math.min(sd, Demand.LARGEST_SD)),
                Math.min(firm, Demand.LARGEST_MEAN));
    }
}
