package dev.leeway.demand;

import dev.leeway.core.BadInputException;
import dev.leeway.events.internal.Packed;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.events.orders.Models;
import dev.leeway.events.views.ModelView;
import dev.leeway.inventory.internal.Words;
import dev.leeway.messaging.store.Site;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Has each model of a replay trained once every item has all its sales before that model's day. */
final class ReplayShop implements Shop {
    private static final int VERSION = 1;

    private final Site site;
    private final NavigableMap<LocalDate, Integer> reached = new TreeMap<>();
    private ModelView model;
    private int items;

    /** @param reached how many of its {@code items} have come as far as the day of each model that is not trained yet */
    record Stored(int version, ModelView model, int items, Map<LocalDate, Integer> reached) {}

    ReplayShop(Site site) {
        this.site = site;
        Stored stored = site.state(Stored.class).orElse(new Stored(VERSION, ModelView.NONE, 0, Map.of()));
        model = stored.model();
        items = stored.items();
        reached.putAll(stored.reached());
    }

    @Override
    public void take(Models.ShopEvent event) {
        switch (event) {
            case Models.Joined item -> new Members(site).add(item, 1);
            case Models.Reached report -> {
                items = report.items();
                report.days().forEach(day -> reached.merge(day, 1, Integer::sum));
            }
            case Models.Trained answer -> hear(answer);
            default -> throw new IllegalStateException("Not an input of demand-service: " + event);
        }
        site.wakeAt(isDue() ? site.now() : null);
        save();
    }

    private boolean isDue() {
        return !model.training()
                && model.failure() == null
                && !reached.isEmpty()
                && reached.firstEntry().getValue() >= items;
    }

    @Override
    public void wake() {
        if (isDue()) {
            LocalDate asOf = reached.firstKey();
            byte[] series = Packed.of(new Members(site).series(asOf));
            site.publish(new Models.Wanted(site.timeline(), model.version() + 1, asOf, series), asOf);
            model = new ModelView(model.version(), model.asOf(), model.items(), model.trainedAt(), true, null, null);
            save();
        }
    }

    private void hear(Models.Trained answer) {
        if (!model.training() || !answer.asOf().equals(reached.firstKey())) {
            throw new BadInputException(
                    "Model " + answer.version() + " was not asked for. Only the optimiser sends models.");
        }
        reached.pollFirstEntry();
        var members = new Members(site);
        if (answer.failure() == null) {
            SharedModels.write(site, answer);
            members.tell(answer.version(), model.version());
        } else {
            String reason =
                    "The forecast from " + Words.date(answer.asOf()) + " on could not be learnt. " + answer.failure();
            members.all().stream()
                    .map(Members.Member::item)
                    .forEach(item -> site.publish(
                            new ItemPeriods.ForecastFailed(site.timeline(), item.location(), item.item(), reason)));
        }
        model = new ModelView(
                answer.version(), answer.asOf(), answer.items(), site.now(), false, null, answer.failure());
    }

    private void save() {
        site.keep(new Stored(VERSION, model, items, reached));
    }
}
