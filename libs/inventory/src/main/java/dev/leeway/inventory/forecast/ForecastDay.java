package dev.leeway.inventory.forecast;

import dev.leeway.core.BadInputException;
import dev.leeway.inventory.Demand;
import java.time.LocalDate;

/** One day's demand in whole units: negative binomial with this mean and standard deviation. */
public record ForecastDay(LocalDate date, double mean, double sd) {

    public ForecastDay {
        if (!(mean >= 0 && sd >= 0 && Double.isFinite(mean + sd))) {
            throw new BadInputException("The forecast for " + date + " has mean " + mean + " and standard deviation "
                    + sd + ". Neither may be negative.");
        }
    }

    public Demand demand() {
        return Demand.counts(Math.min(mean, Demand.LARGEST_MEAN), Math.min(sd, Demand.LARGEST_SD));
    }
}
