package dev.leeway.scheduler;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Book;
import dev.leeway.events.EventType;
import dev.leeway.events.Payload;
import dev.leeway.events.internal.Inputs;
import dev.leeway.events.studies.Studies;
import dev.leeway.events.views.Standing;
import dev.leeway.events.views.StudyView;
import dev.leeway.messaging.store.Site;
import java.util.Objects;

/** Keeps a study's progress and result. Its request and its answers come on different topics, in any order. */
final class StudyDriver {
    private StudyDriver() {}

    static void take(Site site, Payload payload) {
        StudyView study = site.state(StudyView.class)
                .orElse(new StudyView(
                        site.timeline(),
                        site.name(),
                        null,
                        null,
                        new Standing(Standing.Phase.RUNNING, null, 0, 0, null, null)));
        Standing was = study.standing();
        if (payload instanceof Studies.Requested request) {
            var titled = new Standing(was.phase(), request.title(), was.done(), was.steps(), null, was.failure());
            keep(
                    site,
                    new StudyView(
                            study.timeline(),
                            study.site(),
                            request.kind(),
                            request.by(),
                            titled,
                            site.causedAt(),
                            Inputs.ofStudy(request)));
        } else if (was.phase() == Standing.Phase.RUNNING) {
            keep(site, study.with(after(site, was, payload)));
        }
    }

    private static Standing after(Site site, Standing was, Payload payload) {
        return switch (payload) {
            case Studies.Progressed progress ->
                new Standing(was.phase(), was.title(), progress.done(), progress.total(), null, null);
            case Studies.Cancelled _ ->
                new Standing(Standing.Phase.CANCELLED, was.title(), was.done(), was.steps(), null, null);
            case Studies.Ended ended
            when ended.failure() != null ->
                new Standing(Standing.Phase.FAILED, was.title(), was.done(), was.steps(), null, ended.failure());
            case Studies.Ended ended -> {
                site.write(Book.ENDING, 0, Objects.requireNonNull(ended.result()));
                yield new Standing(Standing.Phase.FINISHED, was.title(), was.steps(), was.steps(), null, null);
            }
            default ->
                throw new BadInputException(
                        site.name(), "a study takes no " + EventType.of(payload).id(), "Name an item or a farm");
        };
    }

    private static void keep(Site site, StudyView study) {
        site.keep(study);
        site.show(study, 0);
    }
}
