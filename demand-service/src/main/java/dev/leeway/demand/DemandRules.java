package dev.leeway.demand;

import dev.leeway.events.Event;
import dev.leeway.events.Names;
import dev.leeway.events.orders.Models;
import dev.leeway.messaging.store.Rules;
import dev.leeway.messaging.store.Site;
import jakarta.inject.Singleton;

/** Hands each event to the rules of its site: an item or a shop, live or in a replay. */
@Singleton
class DemandRules implements Rules {
    private final SharedModels models = new SharedModels();

    @Override
    public void take(Site site, Event event) {
        if (event.payload() instanceof Models.ShopEvent news) {
            Shop.of(site).take(news);
        } else if (site.isLive()) {
            new LiveRules(site, models).take(event);
        } else {
            new ReplayRules(site, models).take(event);
        }
    }

    @Override
    public void wake(Site site) {
        if (site.name().equals(Names.SHOP)) {
            Shop.of(site).wake();
        } else if (site.isLive()) {
            new LiveRules(site, models).wake();
        } else {
            new ReplayRules(site, models).wake();
        }
    }
}
