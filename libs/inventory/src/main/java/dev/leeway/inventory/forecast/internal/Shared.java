package dev.leeway.inventory.forecast.internal;

import dev.leeway.inventory.Period;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A shared model that is ready for use by many items and threads. */
public final class Shared {
    public static final Shared NONE = new Shared(SharedModel.NONE);

    private final SharedModel model;
    private final Map<Period, Map<String, PoolYears>> years = new ConcurrentHashMap<>();

    public Shared(SharedModel model) {
        this.model = model;
    }

    public SharedModel model() {
        return model;
    }

    /** In the order of {@link Peers}. A business with one location has only the first. */
    static List<String> poolsOf(Series series) {
        return series.location().isEmpty()
                ? List.of("/")
                : List.of("/", "/" + series.product(), series.location() + "/");
    }

    Peers peers(Series series, Days days) {
        Map<String, Pool> pools = part(series).map(SharedModel.Part::pools).orElse(Map.of());
        Map<String, PoolYears> read = years.computeIfAbsent(series.period(), _ -> new ConcurrentHashMap<>());
        return new Peers(
                days,
                poolsOf(series).stream()
                        .map(key -> Optional.ofNullable(pools.get(key))
                                .map(pool -> read.computeIfAbsent(key, _ -> new PoolYears(pool, series.period())))
                                .orElse(PoolYears.EMPTY))
                        .toList());
    }

    @Nullable
    Corrections corrections(Series series) {
        return part(series).map(SharedModel.Part::corrections).orElse(null);
    }

    private Optional<SharedModel.Part> part(Series series) {
        return model.parts().stream()
                .filter(part -> part.period() == series.period())
                .findFirst();
    }
}
