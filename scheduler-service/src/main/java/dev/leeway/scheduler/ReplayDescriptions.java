package dev.leeway.scheduler;

import dev.leeway.events.Book;
import dev.leeway.events.EventType;
import dev.leeway.events.ReplayDescribed;
import dev.leeway.events.views.ReplayView;
import dev.leeway.messaging.store.Site;

/** Keeps what a replay was given. The baseline's days and items go to the journal, since lists read every summary. */
final class ReplayDescriptions {
    private ReplayDescriptions() {}

    static void keep(Site site, ReplayDescribed replay) {
        if (site.isLive()) {
            throw EventType.of(replay).onlyReplay();
        }
        ReplayDescribed.Baseline baseline = replay.baseline();
        if (baseline != null) {
            site.write(Book.TERMS, 0, baseline);
        }
        var view = new ReplayView(
                replay.timeline(),
                replay.fingerprint(),
                replay.inputs(),
                replay.together(),
                replay.warnings(),
                baseline == null ? null : baseline.total());
        site.keep(view);
        site.show(view, 0);
    }
}
