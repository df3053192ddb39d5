package dev.leeway.scheduler;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Event;
import dev.leeway.events.EventType;
import dev.leeway.events.Facts;
import dev.leeway.events.Json;
import dev.leeway.events.Payload;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmReports;
import dev.leeway.events.fleet.FarmSailing;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.messaging.store.Site;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.internal.Assignment;
import dev.leeway.offshore.internal.Fact;
import dev.leeway.offshore.internal.Input;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Gives a live farm's reports, reviews, corrections and withdrawals to its step, and puts them on record. */
record FarmFacts(Site site, RunningFarm farm) {
    /** The author of what came from a feed, or over Kafka without one. */
    static final String UNSIGNED = "feed";

    static String author(Site site) {
        return site.author().orElse(UNSIGNED);
    }

    void take(Event event) {
        switch (event.payload()) {
            case FarmShifts.FailureHeard heard -> {
                // One that waited during the upgrade is on record already, and may have been withdrawn since.
                if (Records.find(site, heard.fact()).isEmpty()) {
                    add(
                            new Fact.Stamp(heard.fact(), author(site), heard.sent()),
                            report(site, heard.farm(), heard.failure()));
                }
            }
            case FarmShifts.ReadingHeard heard -> {
                Reading reading = heard.reading();
                keep(
                        new Fact.Stamp(heard.fact(), author(site), heard.sent()),
                        new FarmInputs.Measured(
                                site.timeline(), heard.farm(), reading.time(), reading.windMs(), reading.waveM()));
            }
            case FarmShifts.ForecastHeard heard ->
                Records.change(site, "forecast", author(site), FarmSummaries.of(heard, terms()), null, null, "");
            default -> takeFromPerson(event);
        }
    }

    private void takeFromPerson(Event event) {
        farm.lifecycle.record(event.payload());
        switch (event.payload()) {
            case Facts.Withdrawn withdrawn -> withdraw(withdrawn, event.id());
            case Facts.Corrected corrected -> correct(corrected, event.id());
            case FarmReports.FleetAccepted accepted ->
                farm.apply(
                        new Input.FleetChosen(accepted.fleet()),
                        accepted.review().by(),
                        accepted.review().reason());
            case FarmReports.Reviewed review ->
                add(
                        new Fact.Stamp(
                                event.id(),
                                review.review().by(),
                                review.review().time()),
                        review);
            default -> {
                if (!new SailingActions(site, farm, this).take(event)) {
                    add(event);
                }
            }
        }
    }

    /** False if it was known already, and so is not kept. */
    boolean add(Event event) {
        return add(new Fact.Stamp(event.id(), author(site), site.causedAt()), event.payload());
    }

    /** A failure that was not passed on by itself, as in format 1. */
    void takeWithShift(Failure failure) {
        Payload report = report(site, farm.registration().farm(), failure);
        add(new Fact.Stamp(UUID.nameUUIDFromBytes(Json.bytes(report)), UNSIGNED, site.now()), report);
    }

    private boolean add(Fact.Stamp stamp, Payload report) {
        boolean news = !farm.apply(new Input.Reported(fact(stamp, report)), stamp.by(), reason(report))
                .repeat();
        if (news) {
            keep(stamp, report);
        }
        return news;
    }

    private void keep(Fact.Stamp stamp, Payload report) {
        String summary = FarmSummaries.of(report, terms());
        Records.fact(site, stamp.id(), report, stamp.by(), stamp.time(), summary);
        // The step tells what an override or a move changed.
        boolean told = report instanceof FarmSailing.Moved
                || (report instanceof FarmReports.Reviewed review
                        && review.review().overridden());
        if (!told) {
            Records.change(site, kind(report), stamp.by(), summary, null, null, reason(report));
        }
    }

    private void withdraw(Facts.Withdrawn withdrawn, UUID event) {
        Records.Fact old = find(withdrawn.fact());
        if (!(old.report() instanceof FarmInputs.Measured)) {
            farm.apply(new Input.Withdrawn(old.id()));
        }
        tellWeather(old, null, event);
        Records.withdrawn(site, old.id());
        Records.change(
                site,
                "withdrawal",
                author(site),
                "Withdrawn: " + old.summary(),
                old.summary(),
                null,
                withdrawn.reason());
    }

    private void correct(Facts.Corrected corrected, UUID event) {
        Records.Fact old = find(corrected.fact());
        Payload report = Json.read(corrected.report(), old.report().getClass());
        if (!report.site().equals(site.name()) || !report.timeline().equals(site.timeline())) {
            throw new BadInputException(
                    "The correction is about another farm. Withdraw the report, and send it to that farm.");
        }
        if (!(report instanceof FarmInputs.Measured)) {
            farm.apply(
                    new Input.Corrected(fact(new Fact.Stamp(old.id(), old.by(), old.time()), report)),
                    author(site),
                    corrected.reason());
        }
        tellWeather(old, report, event);
        String summary = FarmSummaries.of(report, terms());
        Records.fact(site, old.id(), report, old.by(), old.time(), summary);
        Records.change(
                site,
                "correction",
                author(site),
                "Corrected: " + old.summary(),
                old.summary(),
                summary,
                corrected.reason());
    }

    private Records.Fact find(UUID id) {
        Records.Fact fact = Records.find(site, id)
                .orElseThrow(() -> new BadInputException(
                        farm.registration().farm() + " has no such report. Choose one from its list."));
        if (fact.withdrawn()) {
            throw new BadInputException("That report has been withdrawn already. Send a new one if it was right.");
        }
        return fact;
    }

    /** weather-service keeps the readings, and a list of the failures that wait. */
    private void tellWeather(Records.Fact old, @Nullable Payload report, UUID event) {
        if (old.report() instanceof FarmInputs.Measured was) {
            Reading reading = report instanceof FarmInputs.Measured now ? now.reading() : null;
            site.publish(new FarmInputs.ReadingAmended(site.timeline(), was.farm(), old.id(), reading), event);
        } else if (old.report() instanceof FarmInputs.Failed was) {
            Failure failure = report instanceof FarmInputs.Failed now ? now.failure() : null;
            site.publish(new FarmInputs.FailureAmended(site.timeline(), was.farm(), was.failure(), failure), event);
        }
    }

    private Farm terms() {
        return farm.registration().season().farm();
    }

    static Payload report(Site site, String farm, Failure failure) {
        return new FarmInputs.Failed(
                site.timeline(), farm, failure.time(), failure.turbine(), failure.task(), failure.drawn());
    }

    private static Fact fact(Fact.Stamp stamp, Payload report) {
        return switch (report) {
            case FarmInputs.Failed failed -> new Fact.Failed(stamp, failed.failure());
            case FarmReports.Visit visit ->
                new Fact.Visited(
                        stamp,
                        visit.shift(),
                        visit.job(),
                        visit.outcome() == FarmReports.Outcome.DONE,
                        "",
                        visit.hours(),
                        visit.hoursLeft());
            case FarmReports.Unavailable absence -> absence(stamp, absence);
            case FarmReports.Reviewed review -> review(stamp, review);
            case FarmSailing.WorkOrders given ->
                new Fact.Ordered(stamp, given.orders(), given.complete(), given.closed(), given.onHold());
            case FarmSailing.Progress progress -> new Fact.Progressed(stamp, progress.job(), progress.hoursLeft());
            case FarmSailing.Closed closed -> new Fact.Progressed(stamp, closed.job(), 0);
            case FarmSailing.Absent absent ->
                new Fact.Away(stamp, absent.technician(), absent.from(), absent.until(), absent.reason());
            case FarmSailing.Moved moved -> new Fact.Moved(stamp, moved.shift(), moved.move());
            default ->
                throw new BadInputException(
                        "A farm takes no " + EventType.of(report).id() + ". Send it to an item.");
        };
    }

    static Fact.Reviewed review(Fact.Stamp stamp, FarmReports.Reviewed review) {
        return new Fact.Reviewed(
                stamp,
                review.shift(),
                review.hold(),
                review.release(),
                review.skip(),
                assignments(review.add()),
                review.overtime(),
                review.expectedVisits() == null ? null : assignments(review.expectedVisits()),
                review.review().reason(),
                review.expectedTrips());
    }

    static Fact.Absent absence(Fact.Stamp stamp, FarmReports.Unavailable report) {
        return new Fact.Absent(
                stamp,
                Objects.requireNonNullElseGet(report.vessel(), () -> Objects.requireNonNull(report.base())),
                report.technicians(),
                report.from(),
                report.until());
    }

    private static List<Assignment> assignments(List<FarmReports.Assignment> given) {
        return given.stream()
                .map(each -> new Assignment(each.vessel(), each.job()))
                .toList();
    }

    private static String reason(Payload report) {
        return switch (report) {
            case FarmReports.Reviewed review -> review.review().reason();
            case FarmSailing.Progress progress -> progress.reason();
            case FarmSailing.Closed closed -> closed.reason();
            case FarmSailing.Absent absent -> absent.reason();
            case FarmSailing.Moved moved -> moved.reason();
            default -> "";
        };
    }

    private static String kind(Payload report) {
        return switch (report) {
            case FarmInputs.Failed _ -> "failure";
            case FarmInputs.Measured _ -> "reading";
            case FarmReports.Visit _ -> "visit";
            case FarmReports.Unavailable _, FarmSailing.Absent _ -> "absence";
            case FarmSailing.WorkOrders _, FarmSailing.Closed _ -> "work-order";
            case FarmSailing.Progress _ -> "progress";
            default -> "review";
        };
    }
}
