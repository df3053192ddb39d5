package dev.leeway.inventory.forecast.internal;

import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.forecast.Forecaster;
import dev.leeway.inventory.internal.OrderDays;
import java.util.ArrayList;
import java.util.List;

/**
 * Forecasts one item from its series and a shared model. Those two are all its state: one that is made afresh, as a
 * service does each day, gives the same forecast as one that has been carried along, as in a backtest.
 */
public final class ItemForecaster {
    private final int periodsToCome;
    private final List<SalesDay> since = new ArrayList<>();
    private Series start;
    private Shared shared;
    private Learner learner;
    private TrackRecord record;
    private Predictor predictor;
    private boolean borrows;
    private boolean hasSold;

    /** {@code periodsToCome} is how many will be {@linkplain #learn learnt}; more cost only time. */
    public ItemForecaster(Series series, Shared shared, int periodsToCome) {
        this.periodsToCome = periodsToCome;
        this.shared = shared;
        start = series;
        relearn();
    }

    /** With all that has been learnt. */
    public Series series() {
        return start.with(start.sales().with(since, start.period()));
    }

    public void adopt(Shared newer) {
        shared = newer;
        relearn();
    }

    /** Learns the next period. Returns whether demand has left its forecast. */
    public boolean learn(SalesDay day) {
        since.add(day);
        Days days = learner.days;
        int t = learner.next();
        byte marks = (byte) Sales.marks(day);
        boolean unforeseen = (marks & (Days.HOLIDAY | Days.PROMOTION) & ~days.marks[t]) != 0;
        if (unforeseen || since.size() > periodsToCome || (borrows && !hasSold)) {
            relearn();
        } else {
            learner.learn((float) day.quantity(), marks);
            record.add((float) day.quantity(), marks, true);
        }
        return learner.drifted();
    }

    public Forecast forecast() {
        return forecast(Forecaster.DAYS_AHEAD);
    }

    /** The first periods of {@link #forecast()}, at least seven, for a caller that reads no more. */
    public Forecast forecast(int periods) {
        int reach = start.reach();
        boolean vouched = borrows && (hasSold || start.sales().size() < Forecaster.DAYS_AHEAD);
        return predictor.forecast(
                periods,
                reach,
                record.evidence(OrderDays.leadTime(start.terms(), learner.days.date(learner.next())), reach, vouched));
    }

    private void relearn() {
        start = series();
        since.clear();
        Sales own = start.sales();
        Sales lent = start.terms().like() == null ? null : shared.model().lent().get(start.name());
        Sales sales = lent == null ? own : Borrowing.joined(lent, start);
        int ownPeriods = lent == null ? own.size() : own.size() - Borrowing.idle(own);
        borrows = lent != null;
        hasSold = ownPeriods > 0;
        var days = new Days(start.with(sales), sales.size() + periodsToCome + Forecaster.DAYS_AHEAD);
        learner = new Learner(days, shared.peers(start, days));
        record = new TrackRecord(days);
        predictor = new Predictor(learner, shared.corrections(start));
        int firstOwn = sales.size() - ownPeriods;
        for (int t = 0; t < sales.size(); t++) {
            if (t == firstOwn && t > 0) {
                learner.beginOwnHistory();
            }
            learner.learn(sales.sold()[t], sales.marks()[t]);
            record.add(sales.sold()[t], sales.marks()[t], t >= firstOwn);
        }
    }
}
