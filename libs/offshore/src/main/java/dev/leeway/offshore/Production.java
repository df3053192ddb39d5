package dev.leeway.offshore;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Decimals;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * What one turbine earns.
 *
 * @param pricePerMwh the price wherever the series gives none
 * @param prices a price series by time, which may be empty
 */
public record Production(List<PowerPoint> powerCurve, double hubHeightM, double pricePerMwh, List<Price> prices) {
    private static final Duration LEAST_LAST_STEP = Duration.ofHours(1);

    public Production {
        powerCurve = List.copyOf(powerCurve);
        prices = prices.stream().sorted(Comparator.comparing(Price::from)).toList();
        Checks.between("hubHeightM", hubHeightM, 1, 500);
        Checks.between("pricePerMwh", pricePerMwh, 0, 1e9);
        if (powerCurve.size() < 2) {
            throw new BadInputException("powerCurve", "it has under two points", "Write [[m/s, kW], [m/s, kW], ...]");
        }
        double before = -1;
        for (PowerPoint point : powerCurve) {
            Checks.between("powerCurve", point.windMs(), 0, 200);
            Checks.between("powerCurve", point.kw(), 0, 100_000);
            if (point.windMs() < before) {
                throw new BadInputException(
                        "powerCurve",
                        Decimals.plain(point.windMs()) + " m/s follows " + Decimals.plain(before),
                        "List the points as [m/s, kW], by rising wind");
            }
            before = point.windMs();
        }
    }

    public Production withCurve(List<PowerPoint> other) {
        return new Production(other, hubHeightM, pricePerMwh, prices);
    }

    /** Linear between the curve's points, and 0 outside them. */
    public double powerKw(double windMs) {
        for (int i = 1; i < powerCurve.size(); i++) {
            PowerPoint low = powerCurve.get(i - 1);
            PowerPoint high = powerCurve.get(i);
            if (windMs >= low.windMs() && windMs <= high.windMs() && high.windMs() > low.windMs()) {
                return low.kw() + (high.kw() - low.kw()) * (windMs - low.windMs()) / (high.windMs() - low.windMs());
            }
        }
        return 0;
    }

    /** The mean price over a stretch of time. */
    public double price(Instant from, Instant to) {
        if (prices.isEmpty()) {
            return pricePerMwh;
        }
        int found = Collections.binarySearch(prices, new Price(from, 0), Comparator.comparing(Price::from));
        double span = Duration.between(from, to).toMillis();
        double mean = pricePerMwh;
        for (int i = Math.max(0, found >= 0 ? found : -found - 2);
                i < prices.size() && prices.get(i).from().isBefore(to);
                i++) {
            long begins = Math.max(from.toEpochMilli(), prices.get(i).from().toEpochMilli());
            long ends = Math.min(to.toEpochMilli(), end(i).toEpochMilli());
            mean += (prices.get(i).perMwh() - pricePerMwh) * Math.max(0, ends - begins) / span;
        }
        return mean;
    }

    /** Whether the series, if there is one, gives a price for all of this stretch. */
    public boolean pricesCover(Instant from, Instant to) {
        return prices.isEmpty()
                || (!prices.getFirst().from().isAfter(from)
                        && !end(prices.size() - 1).isBefore(to));
    }

    /** The last price holds as long as the one before it did. */
    private Instant end(int index) {
        if (index + 1 < prices.size()) {
            return prices.get(index + 1).from();
        }
        Instant from = prices.get(index).from();
        return from.plus(
                index == 0
                        ? LEAST_LAST_STEP
                        : Duration.between(prices.get(index - 1).from(), from));
    }
}
