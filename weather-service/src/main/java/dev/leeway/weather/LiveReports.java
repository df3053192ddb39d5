package dev.leeway.weather;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.core.Decimals;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.events.fleet.internal.WeatherEvents;
import dev.leeway.messaging.store.Site;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.internal.Counterparts;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.UUID;

/** Checks and keeps what feeds and people report of a live farm's weather and turbines. */
record LiveReports(Site site, FarmWeatherTerms terms) {
    // Beyond what most sites see in a year, so more likely a slip of the unit or the decimal mark.
    private static final double DOUBTFUL_WAVE_M = 12;
    private static final double DOUBTFUL_WIND_MS = 35;

    /** A person's reading is a fact, which the scheduler puts on record. */
    FarmWeather reading(FarmWeather known, UUID id, Reading reading) {
        check(reading);
        if (site.author().isPresent()) {
            site.publish(new FarmShifts.ReadingHeard(site.timeline(), terms.farm(), id, site.causedAt(), reading), id);
            return known.withTyped(id, reading);
        }
        return known.withReadings(LiveWeather.withReadings(known.readings(), List.of(reading)))
                .withFeed(Collections.max(List.of(reading.time(), known.heardAt())), known.silent());
    }

    FarmWeather amend(FarmWeather known, FarmInputs.ReadingAmended amended) {
        if (amended.reading() != null) {
            check(amended.reading());
        }
        return known.withTyped(amended.fact(), amended.reading());
    }

    private void check(Reading reading) {
        requirePast("The reading's time", reading.time(), "Correct it, or send a forecast");
        Double wind = reading.windMs();
        Double wave = reading.waveM();
        if (wind == null && wave == null) {
            throw new BadInputException("The reading has neither wind nor waves. Give at least one.");
        }
        if (site.author().isEmpty()) {
            return;
        }
        if (wave != null && wave > DOUBTFUL_WAVE_M) {
            site.warn("Waves of " + Decimals.plain(wave) + " m are rare at sea. Is it in metres?");
        }
        if (wind != null && wind > DOUBTFUL_WIND_MS) {
            site.warn("Wind of " + Decimals.plain(wind) + " m/s is a hurricane. Is it in metres a second?");
        }
        if (!reading.time().plus(terms.routine().staleAfter()).isAfter(site.now())) {
            site.warn("A reading of " + terms.calendar().text(reading.time())
                    + " is stale already, and says nothing of the hours to come.");
        }
    }

    FarmWeather forecast(FarmWeather known, UUID id, FarmInputs.Forecast forecast) {
        requirePast("The forecast's time of issue", forecast.issued(), "Correct its time zone");
        if (site.author().isPresent()) {
            List<Instant> times =
                    forecast.readings().stream().map(Reading::time).sorted().toList();
            site.publish(
                    new FarmShifts.ForecastHeard(
                            site.timeline(),
                            terms.farm(),
                            times.getFirst(),
                            times.getLast(),
                            WeatherEvents.worst(forecast.readings())),
                    id);
        }
        return known.withForecast(LiveWeather.withForecast(known.forecast(), forecast, terms.sailingPlans()));
    }

    /** The scheduler knows a repeat, and so hears of every failure. */
    FarmWeather failure(FarmWeather known, UUID id, Failure failure) {
        requirePast(
                "The failure's time",
                failure.time(),
                "Give the time at which the turbine stopped, in the right time zone");
        Farm farm = terms.weather().farm();
        require(farm.layout().isEmpty() ? "turbine" : "turbine, substation or cable", failure.turbine(), farm.assets());
        require("corrective task", failure.task(), farm.correctiveTasks());
        Counterparts.requireDoneOn(farm, failure);
        WaitingFailures.hear(site, farm, known.next(), failure);
        site.publish(new FarmShifts.FailureHeard(site.timeline(), terms.farm(), id, site.causedAt(), failure), id);
        return known;
    }

    FarmWeather amend(FarmWeather known, FarmInputs.FailureAmended amended) {
        WaitingFailures.replace(site, terms.weather().farm(), known.next(), amended.was(), amended.failure());
        return known;
    }

    private void require(String what, String name, List<String> names) {
        if (!names.contains(name)) {
            throw new BadInputException(
                    "'" + name + "' is no " + what + " of " + terms.farm() + ". " + Closest.remedy(name, names) + ".");
        }
    }

    private void requirePast(String what, Instant time, String remedy) {
        if (time.isAfter(site.now().plus(LiveFarm.CLOCK_ERROR))) {
            throw new BadInputException(what + ", " + terms.calendar().text(time)
                    + " on the farm's clock, is in the future. " + remedy + ".");
        }
    }
}
