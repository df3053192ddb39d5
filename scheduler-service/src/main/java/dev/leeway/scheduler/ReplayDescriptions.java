package dev.leeway.scheduler;

import dev.leeway.events.Book;
import dev.leeway.events.EventType;
import dev.leeway.events.ReplayDescribed;
import dev.leeway.events.views.ReplayView;
import dev.leeway.messaging.store.Site;

/** Keeps what a replay was given. The days and items of its baseline and rivals go to the journal, since lists read every summary. */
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
        for (int i = 0; i < replay.rivals().size(); i++) {
            site.write(Book.TERMS, 1 + i, replay.rivals().get(i));
        }
        var view = new ReplayView(
                replay.timeline(),
                replay.fingerprint(),
                replay.inputs(),
                replay.together(),
                replay.warnings(),
                baseline == null ? null : baseline.total(),
                replay.rivals().stream().map(ReplayDescribed.Rival::total).toList());
        site.keep(view);
        site.show(view, 0);
    }
}
