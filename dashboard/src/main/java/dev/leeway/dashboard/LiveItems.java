package dev.leeway.dashboard;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Default;
import dev.leeway.events.Names;
import dev.leeway.events.views.ItemView;
import dev.leeway.events.views.Standing;
import dev.leeway.formats.internal.ItemIndex;
import dev.leeway.formats.internal.Listed;
import dev.leeway.formats.internal.Selection;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.forecast.Ahead;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;

/** The live items that a request is about. Retired ones are left out. */
@Singleton
public class LiveItems {
    private final Scheduler scheduler;

    LiveItems(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    /**
     * Which items are meant: one {@code site}; or those that have this {@code location}, are this {@code item} and are
     * found by this {@code search}, as far as these are given; or {@code all}.
     */
    public record Which(
            @Default("") String site,
            @Default("") String location,
            @Default("") String item,
            @Default("") String search,
            boolean all) {}

    List<Listed> all() {
        return found("");
    }

    /** Those that take a part in the dish that is chosen; empty if it is none. */
    List<Listed> ingredientsOf(Which which) {
        return which.item.isBlank() || !which.site.isEmpty()
                ? List.of()
                : ItemIndex.of(all()).ingredientsOf(which.location.strip(), which.item.strip());
    }

    List<Listed> chosen(Which which) {
        if (!which.site.isEmpty()) {
            return List.of(listed(scheduler.site(Names.LIVE, which.site, ItemView.class)));
        }
        // A misspelt field must not make it a request about every item.
        if (!which.all && (which.location + which.item + which.search).isBlank()) {
            throw new BadInputException(
                    "items", "none is named", "Give a location, an item, a search or a site, or set all to true");
        }
        List<Listed> found = found(which.search.strip());
        if (found.isEmpty() && !which.search.isBlank()) {
            throw new BadInputException(
                    "search", "no live item matches '" + which.search + "'", "Try a shorter part of its name");
        }
        var index = ItemIndex.of(found);
        String location = which.location.strip();
        return index.require(new Selection(
                index.find(location, "").isEmpty() && !location.isEmpty() ? "location" : "item",
                location,
                which.item.strip()));
    }

    private List<Listed> found(String search) {
        return scheduler
                .items(Names.LIVE, search)
                .filter(view -> view.standing().phase() != Standing.Phase.RETIRED)
                .map(LiveItems::listed)
                .toList();
    }

    static Listed listed(ItemView view) {
        String location = Objects.requireNonNullElse(view.location(), "");
        Item terms = view.terms().toBuilder()
                .name(ItemFile.name(location, view.item()))
                .build();
        return new Listed(location, view.item(), terms, List.of(), Ahead.NOTHING, view.today());
    }
}
