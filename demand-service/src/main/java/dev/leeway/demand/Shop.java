package dev.leeway.demand;

import dev.leeway.events.orders.Models;
import dev.leeway.events.views.ModelView;
import dev.leeway.messaging.store.Site;

/** The site that has a timeline's models trained, one at a time, and keeps them for its items. */
sealed interface Shop permits LiveShop, ReplayShop {
    static Shop of(Site site) {
        return site.isLive() ? new LiveShop(site) : new ReplayShop(site);
    }

    void take(Models.ShopEvent event);

    void wake();

    /** What the states of both kinds have in common. */
    record Shown(ModelView model) {}
}
