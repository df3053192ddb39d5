package dev.leeway.scheduler;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Alert;
import dev.leeway.events.Event;
import dev.leeway.events.Names;
import dev.leeway.events.Payload;
import dev.leeway.events.ReplayDescribed;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.events.orders.Models;
import dev.leeway.messaging.service.DeadLetters;
import dev.leeway.messaging.store.Database;
import dev.leeway.messaging.store.Site;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Applies each event to its site, and then decides as far as the site can go. */
@Singleton
class SchedulerRules implements dev.leeway.messaging.store.Rules {
    private static final Duration WHILE_STALLED = Duration.ofMinutes(1);

    private final Desks desks = new Desks();
    private final DecisionMetrics metrics;

    SchedulerRules(MeterRegistry metrics) {
        this.metrics = new DecisionMetrics(metrics);
    }

    @Override
    public void take(Site site, Event event) {
        if (Names.kind(site.name()).equals(Names.STUDIES)) {
            StudyDriver.take(site, event.payload());
            return;
        }
        if (Names.kind(site.name()).equals(Names.SUPPLIERS)) {
            new SupplierDriver(site).take(event);
            return;
        }
        if (event.payload() instanceof Models.Trained) {
            // It is published with the plans, and demand-service is the one that uses it.
            return;
        }
        if (event.payload() instanceof ReplayDescribed described) {
            ReplayDescriptions.keep(site, described);
            return;
        }
        // The days and shifts that wait were under the old terms.
        while (site.isLive() && site.isDue() && changesTerms(event.payload())) {
            site.wakeAt(null);
            run(site, null);
        }
        if (site.isLive() && site.isDue()) {
            driver(site, event).ifPresent(Driver::save);
        } else {
            run(site, event);
        }
    }

    @Override
    public boolean followsReports(Payload payload) {
        return payload.timeline().equals(Names.LIVE)
                && (payload instanceof ItemPeriods.PeriodClosed || payload instanceof FarmShifts.ShiftOpened);
    }

    @Override
    public void shown(Site site, Object summary) {
        Records.standing(site, summary);
    }

    @Override
    public void upgrade(Site site) {
        HistoryV1.upgrade(site);
    }

    private static boolean changesTerms(Payload payload) {
        return payload instanceof ItemPeriods.Opened
                || payload instanceof ItemPeriods.Closed
                || payload instanceof FarmShifts.Opened
                || payload instanceof FarmShifts.Closed;
    }

    @Override
    public void wake(Site site) {
        if (Names.kind(site.name()).equals(Names.SUPPLIERS)) {
            new SupplierDriver(site).wake();
        } else {
            run(site, null);
        }
    }

    /** If deciding fails, the event is still taken: it may be a day or a shift that nothing would send again. */
    private void run(Site site, @Nullable Event event) {
        try {
            site.attempt(() -> driver(site, event).ifPresent(SchedulerRules::advance));
        } catch (Database.Unavailable e) {
            throw e;
        } catch (RuntimeException e) {
            // This throws again if the event itself is at fault.
            driver(site, event).ifPresent(driver -> stall(site, driver, DeadLetters.reason(e)));
        }
    }

    private Optional<Driver> driver(Site site, @Nullable Event event) {
        return Optional.ofNullable(
                switch (Names.kind(site.name())) {
                    case Names.ITEMS -> ItemDriver.after(site, event, metrics);
                    case Names.FARMS -> FarmDriver.after(site, event, desks, metrics);
                    default ->
                        throw new BadInputException(
                                "site", "'" + site.name() + "' is no site", "Name one as the API lists it");
                });
    }

    private static void advance(Driver driver) {
        boolean more = true;
        while (more && driver.lifecycle().isRunning()) {
            more = driver.step();
        }
        driver.obstacle()
                .ifPresentOrElse(
                        why -> driver.lifecycle().raise(Alert.Cause.STALLED, why),
                        () -> driver.lifecycle().clear(Alert.Cause.STALLED));
        driver.save();
    }

    private static void stall(Site site, Driver driver, String reason) {
        if (site.isLive()) {
            driver.lifecycle().raise(Alert.Cause.STALLED, reason);
            site.wakeAt(site.now().plus(WHILE_STALLED));
        } else {
            driver.fail(reason);
        }
        driver.save();
    }
}
