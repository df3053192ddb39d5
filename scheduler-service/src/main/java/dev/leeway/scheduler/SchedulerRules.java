package dev.leeway.scheduler;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Event;
import dev.leeway.events.Names;
import dev.leeway.messaging.store.Site;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;

/** Hands each event to the keeper of its kind of site. */
@Singleton
class SchedulerRules implements dev.leeway.messaging.store.Rules {
    private final Desks desks = new Desks();
    private final MeterRegistry metrics;

    SchedulerRules(MeterRegistry metrics) {
        this.metrics = metrics;
    }

    @Override
    public void take(Site site, Event event) {
        switch (Names.kind(site.name())) {
            case Names.ITEMS -> ItemKeeper.take(site, event, metrics);
            case Names.FARMS -> FarmKeeper.take(site, event, desks, metrics);
            case Names.STUDIES -> StudyKeeper.take(site, event.payload());
            default ->
                throw new BadInputException("site", "'" + site.name() + "' is no site", "Name one as the API lists it");
        }
    }

    @Override
    public void wake(Site site) {
        if (Names.kind(site.name()).equals(Names.ITEMS)) {
            ItemKeeper.wake(site, metrics);
        } else {
            FarmKeeper.wake(site, desks, metrics);
        }
    }
}
