package dev.leeway.demand;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Alert;
import dev.leeway.events.EventType;
import dev.leeway.events.internal.Packed;
import dev.leeway.events.orders.Models;
import dev.leeway.events.views.ModelView;
import dev.leeway.inventory.forecast.internal.Retraining;
import dev.leeway.messaging.store.Site;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Has the live model trained when items have joined, and again as their histories grow. No item waits for it. */
final class LiveShop implements Shop {
    private static final int VERSION = 1;

    /** An upload is taken to be over after so long without a registration. */
    private static final Duration QUIET = Duration.ofSeconds(1);

    private static final Duration LONGEST_UPLOAD = Duration.ofMinutes(2);

    private static final Duration AFTER_A_FAILURE = Duration.ofMinutes(30);

    /** A request waits in Kafka while the optimiser is down, so it is lost only if it became a dead letter. */
    private static final Duration WITHOUT_AN_ANSWER = Duration.ofHours(6);

    private final Site site;
    private ModelView model;
    private long requests;
    private boolean asking;
    private @Nullable Instant joinedAt;
    private @Nullable Instant due;

    /**
     * @param asking whether the latest request is unanswered
     * @param joinedAt when the first item joined that no request has had yet
     */
    record Stored(
            int version,
            ModelView model,
            long requests,
            boolean asking,
            @Nullable Instant joinedAt) {}

    LiveShop(Site site) {
        this.site = site;
        Stored stored = site.state(Stored.class).orElse(new Stored(VERSION, ModelView.NONE, 0, false, null));
        model = stored.model();
        requests = stored.requests();
        asking = stored.asking();
        joinedAt = stored.joinedAt();
        due = model.due();
    }

    @Override
    public void take(Models.ShopEvent event) {
        switch (event) {
            case Models.Joined item -> {
                new Members(site).add(item, requests + 1);
                Instant first = Objects.requireNonNullElse(joinedAt, site.now());
                joinedAt = first;
                if (!asking) {
                    site.wakeAt(Collections.min(List.of(site.now().plus(QUIET), first.plus(LONGEST_UPLOAD))));
                }
            }
            case Models.Trained answer -> hear(answer);
            default -> throw EventType.of(event).onlyReplay();
        }
        save();
    }

    @Override
    public void wake() {
        LocalDate today = LocalDate.ofInstant(site.now(), ZoneOffset.UTC);
        var span = new LongSummaryStatistics();
        byte[] series = Packed.of(new Members(site).series(LocalDate.MAX).map(each -> {
            span.accept(each.sales().first().toEpochDay());
            span.accept(each.next().toEpochDay());
            return each;
        }));
        LocalDate firstSale = span.getCount() == 0 ? today : LocalDate.ofEpochDay(span.getMin());
        LocalDate asOf =
                span.getCount() == 0 ? today : LocalDate.ofEpochDay(Math.min(span.getMax(), today.toEpochDay() + 1));
        site.publish(new Models.Wanted(site.timeline(), ++requests, asOf, series), requests);
        asking = true;
        joinedAt = null;
        // Few days end at noon, so training seldom competes with closing.
        due = Retraining.after(today, firstSale).atTime(LocalTime.NOON).toInstant(ZoneOffset.UTC);
        site.wakeAt(site.now().plus(WITHOUT_AN_ANSWER));
        save();
    }

    private void hear(Models.Trained answer) {
        if (answer.version() > requests) {
            throw new BadInputException(
                    "Model " + answer.version() + " was not asked for. Only the optimiser sends models.");
        }
        if (answer.version() <= model.version()) {
            return;
        }
        String failure = answer.failure();
        if (failure != null || model.failure() != null) {
            String message = failure == null
                    ? "Resolved."
                    : "What the items share could not be learnt, so they go on with what was learnt before. " + failure;
            site.publish(
                    new Alert(
                            site.timeline(),
                            site.name(),
                            Alert.Cause.PLAN_REFUSED,
                            message,
                            site.now(),
                            failure == null),
                    answer.version());
        }
        if (failure == null) {
            SharedModels.write(site, answer);
            new Members(site).tell(answer.version(), model.version());
            model = new ModelView(answer.version(), answer.asOf(), answer.items(), site.now(), false, due, null);
        } else {
            due = site.now().plus(AFTER_A_FAILURE);
            model = new ModelView(model.version(), model.asOf(), model.items(), model.trainedAt(), false, due, failure);
        }
        if (answer.version() == requests) {
            asking = false;
            site.wakeAt(joinedAt == null ? due : site.now().plus(QUIET));
        }
    }

    private void save() {
        var shown = new ModelView(
                model.version(),
                model.asOf(),
                model.items(),
                model.trainedAt(),
                asking || joinedAt != null,
                due,
                model.failure());
        site.keep(new Stored(VERSION, shown, requests, asking, joinedAt));
    }
}
