package dev.leeway.demand;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.leeway.events.Book;
import dev.leeway.events.Names;
import dev.leeway.events.internal.Packed;
import dev.leeway.events.orders.Models;
import dev.leeway.inventory.forecast.internal.Shared;
import dev.leeway.inventory.forecast.internal.SharedModel;
import dev.leeway.messaging.store.Site;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The shops' models, each made ready once for all the items that use it. */
final class SharedModels {
    private static final int CACHED_BYTES = 24 << 20;

    /** No model weighs so much that it would not stay, or so little that thousands would. */
    private static final int HEAVIEST = CACHED_BYTES / 12;

    private static final int LIGHTEST = CACHED_BYTES / 100;

    private final Cache<String, Entry> cache = Caffeine.newBuilder()
            .maximumWeight(CACHED_BYTES)
            .weigher((String _, Entry entry) -> Math.clamp(entry.bytes(), LIGHTEST, HEAVIEST))
            .softValues()
            .executor(Runnable::run)
            .build();

    private record Entry(Shared shared, int bytes) {}

    /** The live shop keeps only its newest, which then stands in for an older version that is no longer cached. */
    Shared live(Site item, long version) {
        return version == 0 ? Shared.NONE : find(item, version, 0).orElseThrow().shared();
    }

    /** Empty until the optimiser has answered. */
    Optional<Shared> ofReplay(Site item, LocalDate asOf) {
        return find(item, asOf.toEpochDay(), asOf.toEpochDay()).map(Entry::shared);
    }

    static void write(Site shop, Models.Trained trained) {
        // What cannot be read is refused here, and not by every item.
        unpack(trained);
        shop.write(Book.MODELS, shop.isLive() ? 0 : trained.asOf().toEpochDay(), trained);
    }

    private Optional<Entry> find(Site item, long edition, long number) {
        String key = item.timeline() + "\n" + edition;
        Entry entry = cache.getIfPresent(key);
        if (entry == null) {
            Models.Trained trained = item.readOf(List.of(Names.SHOP), Book.MODELS, number, Models.Trained.class)
                    .get(Names.SHOP);
            if (trained == null) {
                return Optional.empty();
            }
            entry = unpack(trained);
            cache.put(key, entry);
        }
        return Optional.of(entry);
    }

    private static Entry unpack(Models.Trained trained) {
        byte[] model = Objects.requireNonNull(trained.model());
        return new Entry(new Shared(Packed.read(model, SharedModel.class).getFirst()), model.length);
    }
}
