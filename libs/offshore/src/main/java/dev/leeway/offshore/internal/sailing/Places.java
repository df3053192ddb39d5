package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.Asset;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Position;
import dev.leeway.offshore.Route;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Distances between assets and bases. Where an asset is null, it is the place from which a vessel sets out. */
final class Places {
    private final Farm farm;
    private final Map<String, Position> positions = new HashMap<>();
    private final @Nullable Position middle;

    Places(Farm farm) {
        this.farm = farm;
        middle = Farm.centre(farm.layout()).orElse(null);
        for (Asset asset : farm.layout()) {
            if (asset.position() != null) {
                positions.put(asset.id(), asset.position());
                positions.put(asset.cable(), asset.position());
            }
        }
    }

    double km(String asset, String other) {
        return middle == null ? 0 : positions.getOrDefault(asset, middle).kmTo(positions.getOrDefault(other, middle));
    }

    double km(Route route, @Nullable String asset, @Nullable String other) {
        if (asset != null && other != null) {
            return km(asset, other);
        }
        String at = asset == null ? other : asset;
        if (at == null) {
            return 0;
        }
        Position home = isOffshore(route) ? middle : route.base().position();
        if (middle == null || home == null) {
            return isOffshore(route) ? 0 : route.base().distanceKm();
        }
        return home.kmTo(positions.getOrDefault(at, middle));
    }

    boolean isOffshore(Route route) {
        return route.type().staysOffshore() || farm.motherOf(route.type()).isPresent();
    }
}
