package dev.leeway.dashboard;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Names;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.views.FarmView;
import dev.leeway.events.views.Standing;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.weather.WeatherTerms;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/** The form that registers or changes a live farm. A setting that a change leaves out stays as it is. */
public class FarmRegistration extends FarmForm {
    private static final String NONE = "none";

    /** The farm's revision when its terms were read. The change is refused if they have changed since. */
    @RestForm
    @Nullable
    String expectedRevision;
    /** Such as B1:V3=4. */
    @RestForm
    @Nullable
    String fleet;

    @RestForm
    @Nullable
    String policy;

    /** The season starts with the first shift at or after this time; by default now. */
    @RestForm
    @Nullable
    String from;

    @RestForm
    @Nullable
    String noticeMinutes;

    @RestForm
    @Nullable
    String staleAfterMinutes;

    @RestForm
    @Nullable
    String unreportedIsDone;

    /** Whether its dispatches have routes, times and names, and it takes work orders and a crew list. */
    @RestForm
    @Nullable
    String sailingPlans;

    /** The NDBC station to poll, such as 44014, or none. */
    @RestForm
    @Nullable
    String buoy;

    /** With {@code longitude}, where to poll Open-Meteo for forecasts, or none. */
    @RestForm
    @Nullable
    String latitude;

    @RestForm
    @Nullable
    String longitude;

    /** {@code farms} finds a live or retired farm by its name. */
    FarmInputs.Registered event(Function<String, Optional<FarmView>> farms, List<String> warnings) {
        passOverForecastError("a live farm is decided on real forecasts", warnings);
        Farm site = farm(warnings);
        FarmView old = farms.apply(site.name()).orElse(null);
        Long replaces = null;
        if (Forms.isGiven(expectedRevision)) {
            if (old == null) {
                throw new BadInputException(
                        "There is no live farm '" + site.name() + "' to change. Check the name in the farm file.");
            }
            requireRevision(old, Forms.required("expectedRevision", expectedRevision, Long.class));
            replaces = old.registration();
        } else if (old != null) {
            warnings.add(
                    "There is " + (old.standing().phase() == Standing.Phase.RETIRED ? "a retired" : "already a live")
                            + " farm named " + old.farm() + ", with "
                            + old.terms().turbines().size()
                            + " turbines. This replaces its terms. To add another farm, give it another name in its file.");
        }
        passOverFailures("a live farm takes its failures as events", warnings);
        List<Reading> readings = readings(site, warnings);
        Instant start = site.calendar()
                .firstAtOrAfter(Forms.value("from", from, OffsetDateTime.class, OffsetDateTime.now(ZoneOffset.UTC))
                        .toInstant());
        Fleet vessels = Fleet.parse(
                old == null || Forms.isGiven(fleet) ? Forms.required("fleet", fleet, String.class) : old.fleet(), site);
        SeasonTerms season = SeasonTerms.of(
                        site,
                        vessels,
                        FarmForm.policy(old == null || Forms.isGiven(policy) ? policy : old.policy()),
                        start,
                        site.shifts().perYear(),
                        readings,
                        SeasonTerms.DEFAULT_REPLAN_DAYS)
                .withSailingPlans(
                        Forms.value("sailingPlans", sailingPlans, Boolean.class, old != null && old.sailingPlans()));
        warnings.addAll(season.history().leftOut());
        FarmInputs.Routine routine = routine(old == null ? FarmInputs.Routine.USUAL : old.routine());
        return new FarmInputs.Registered(
                Names.LIVE, site.name(), season, WeatherTerms.of(site, readings, start), routine, null, replaces);
    }

    /** The farm as it is but for this. It keeps its weather history, as at any change without one. */
    static FarmInputs.Registered withSailingPlans(FarmView farm, boolean on) {
        Farm site = farm.terms();
        Instant start = site.calendar().firstAtOrAfter(Instant.now());
        SeasonTerms season = SeasonTerms.of(
                        site,
                        Fleet.parse(farm.fleet(), site),
                        FarmForm.policy(farm.policy()),
                        start,
                        site.shifts().perYear(),
                        List.of(),
                        SeasonTerms.DEFAULT_REPLAN_DAYS)
                .withSailingPlans(on);
        return new FarmInputs.Registered(
                Names.LIVE,
                farm.farm(),
                season,
                WeatherTerms.of(site, List.of(), start),
                farm.routine(),
                null,
                farm.registration());
    }

    static void requireRevision(FarmView farm, long expected) {
        if (farm.revision() != expected) {
            throw new BadInputException("The terms or the fleet of " + farm.farm()
                    + " have changed since you looked at them. Look at them again, and then repeat your change.");
        }
    }

    private FarmInputs.Routine routine(FarmInputs.Routine was) {
        return new FarmInputs.Routine(
                minutes("noticeMinutes", noticeMinutes, was.notice()),
                minutes("staleAfterMinutes", staleAfterMinutes, was.staleAfter()),
                Forms.value("unreportedIsDone", unreportedIsDone, Boolean.class, was.unreportedIsDone()),
                buoy(was.buoy()),
                position(was.position()));
    }

    private static Duration minutes(String field, @Nullable String text, Duration was) {
        return Forms.isGiven(text) ? Duration.ofMinutes(Forms.required(field, text, Integer.class)) : was;
    }

    private FarmInputs.@Nullable Buoy buoy(FarmInputs.@Nullable Buoy was) {
        String station = Forms.value("buoy", buoy, String.class, was == null ? NONE : was.station());
        Double height = options().windHeightM();
        if (height == null && was != null && was.station().equals(station)) {
            height = was.windHeightM();
        }
        return station.equalsIgnoreCase(NONE) ? null : new FarmInputs.Buoy(station, height);
    }

    private FarmInputs.@Nullable Position position(FarmInputs.@Nullable Position was) {
        if (NONE.equalsIgnoreCase(latitude)) {
            return null;
        }
        if (!Forms.isGiven(latitude) && !Forms.isGiven(longitude)) {
            return was;
        }
        return new FarmInputs.Position(
                Forms.required("latitude", latitude, Double.class),
                Forms.required("longitude", longitude, Double.class));
    }
}
