package dev.leeway.scheduler;

import dev.leeway.events.Book;
import dev.leeway.inventory.desk.Plan;
import dev.leeway.inventory.internal.Plans;
import dev.leeway.messaging.store.Site;
import org.jspecify.annotations.Nullable;

/**
 * Where in the journal an item's plans lie. It has two at most, and each is written once.
 *
 * @param written how many there have been, which numbers their editions
 */
record StoredPlans(
        long written, @Nullable Place earlier, @Nullable Place todays) {
    static final StoredPlans NONE = new StoredPlans(0, null, null);

    record Place(Book book, long edition) {}

    Plans load(Site site, Plans bare) {
        return bare.with(read(site, earlier), read(site, todays));
    }

    /** {@code loaded} is what {@link #load} gave. */
    StoredPlans save(Site site, Plans loaded, Plans now) {
        Place first = placeOf(now.earlier(), loaded);
        Place second = placeOf(now.todays(), loaded);
        long editions = written;
        if (first == null && now.earlier() != null) {
            first = write(site, now.earlier(), second, ++editions);
        }
        if (second == null && now.todays() != null) {
            second = write(site, now.todays(), first, ++editions);
        }
        return new StoredPlans(editions, first, second);
    }

    private @Nullable Place placeOf(@Nullable Plan plan, Plans loaded) {
        if (plan == null) {
            return null;
        }
        return plan.equals(loaded.earlier()) ? earlier : plan.equals(loaded.todays()) ? todays : null;
    }

    private static @Nullable Plan read(Site site, @Nullable Place place) {
        return place == null ? null : site.newest(place.book, place.edition, Plan.class);
    }

    private static Place write(Site site, Plan plan, @Nullable Place other, long edition) {
        Book free = other != null && other.book == Book.PLAN ? Book.OTHER_PLAN : Book.PLAN;
        site.write(free, 0, plan);
        return new Place(free, edition);
    }
}
