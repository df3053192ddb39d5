package dev.leeway.planning.fleet;

import dev.leeway.offshore.Asset;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.PowerPoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Referee}'s timeline, in seconds from the season's start: stretches in which an asset loses output. Between
 * any two of their ends, each turbine's output is worked out afresh by following its cables to the shore.
 */
final class Outages {
    static final class Outage {
        final String asset;
        final double share;

        /** The share that is charged for it where stoppages add. */
        final double charged;

        double until;

        private Outage(String asset, double share, double charged, double until) {
            this.asset = asset;
            this.share = share;
            this.charged = charged;
            this.until = until;
        }
    }

    double now;

    private final Farm farm;
    private final TrueWeather weather;
    private final Scorecard card;
    private final List<Outage> current = new ArrayList<>();

    /** By asset: itself, and all that its power passes through. */
    private final Map<String, List<String>> paths = new HashMap<>();

    private final Map<String, Double> commissioned = new HashMap<>();
    private final Map<String, List<PowerPoint>> curves = new HashMap<>();
    private final Map<String, Double> powerKw = new HashMap<>();

    Outages(Farm farm, TrueWeather weather, Scorecard card) {
        this.farm = farm;
        this.weather = weather;
        this.card = card;
        for (String turbine : farm.turbines()) {
            paths.put(turbine, List.of(turbine));
            curves.put(turbine, farm.production().powerCurve());
        }
        Map<String, Asset> byId = farm.layout().stream().collect(Collectors.toMap(Asset::id, each -> each));
        for (Asset asset : farm.layout()) {
            var path = new ArrayList<String>();
            for (Asset at = asset; at != null; at = byId.get(at.upstream())) {
                if (at.equals(asset) || at.type() == Asset.Type.SUBSTATION) {
                    path.add(at.id());
                }
                path.add(at.id() + "-cable");
            }
            paths.put(asset.id(), path);
            paths.put(asset.id() + "-cable", path.subList(1, path.size()));
            if (asset.commissioned() != null) {
                commissioned.put(asset.id(), weather.startOf(asset.commissioned()));
                commissioned.put(asset.id() + "-cable", weather.startOf(asset.commissioned()));
            }
            farm.models().stream()
                    .filter(model -> model.id().equals(asset.model()))
                    .forEach(model -> curves.put(asset.id(), model.powerCurve()));
        }
    }

    /** When an asset was or will be new, if the layout says. */
    @Nullable
    Double commissioned(String asset) {
        return commissioned.get(asset);
    }

    boolean isThere(String asset) {
        return commissioned.getOrDefault(asset, 0.0) <= now;
    }

    Outage begin(String asset, double share, double charged, double seconds) {
        var outage = new Outage(asset, share, charged, now + seconds);
        current.add(outage);
        return outage;
    }

    /** Where stoppages add, one that no crew attends is charged at once, at the prices of the shift that it begins in. */
    void beginRemotely(String asset, double seconds) {
        begin(asset, 1, 0, seconds);
        for (String turbine : farm.turbines()) {
            if (farm.overlap() == Farm.Overlap.ADD
                    && isThere(turbine)
                    && path(turbine).contains(asset)) {
                card.lostIncome += income(turbine) * seconds / 3600;
            }
        }
    }

    /** The share of its output that an asset gives now. */
    double output(String asset) {
        double left = 1;
        for (Outage outage : current) {
            left *= outage.until > now && path(asset).contains(outage.asset) ? 1 - outage.share : 1;
        }
        return left;
    }

    double nextEnd() {
        current.removeIf(outage -> outage.until <= now);
        return current.stream().mapToDouble(outage -> outage.until).min().orElse(Double.POSITIVE_INFINITY);
    }

    void enter(int shift) {
        curves.forEach((turbine, curve) -> powerKw.put(turbine, weather.meanKw(curve, shift)));
    }

    /** Books the time up to a second of this shift, before which no outage may end. */
    void pass(double to) {
        double hours = (to - now) / 3600;
        for (String turbine : farm.turbines()) {
            card.note(Seen.TURBINE_NOT_YET_COMMISSIONED, !isThere(turbine));
            if (isThere(turbine)) {
                pass(turbine, hours);
            }
        }
        now = to;
    }

    private void pass(String turbine, double hours) {
        double output = output(turbine);
        double added = 0;
        int partial = 0;
        for (Outage outage : current) {
            if (path(turbine).contains(outage.asset)) {
                added += outage.charged;
                partial += outage.share > 0 && outage.share < 1 ? 1 : 0;
                card.note(Seen.CUT_OFF_FROM_SHORE, outage.share == 1 && !outage.asset.equals(turbine));
            }
        }
        boolean adds = farm.overlap() == Farm.Overlap.ADD;
        card.note(adds ? Seen.FAULTS_ADD : Seen.FAULTS_MULTIPLY, partial > 1 && output > 0);
        card.note(
                Seen.OTHER_TURBINE_MODEL,
                output < 1 && !farm.production().powerCurve().equals(curves.get(turbine)));
        double kw = Objects.requireNonNull(powerKw.get(turbine));
        card.turbineHours += hours;
        card.stoppedHours += output == 0 ? hours : 0;
        card.possibleKwh += kw * hours;
        card.lostKwh += kw * hours * (1 - output);
        card.lostIncome += income(turbine) * hours * (adds ? added : 1 - output);
    }

    private double income(String turbine) {
        return powerKw.getOrDefault(turbine, 0.0) / 1000 * farm.production().pricePerMwh();
    }

    private List<String> path(String asset) {
        return Objects.requireNonNull(paths.get(asset));
    }
}
