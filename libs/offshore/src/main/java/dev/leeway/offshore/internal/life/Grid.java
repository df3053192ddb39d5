package dev.leeway.offshore.internal.life;

import dev.leeway.offshore.Asset;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.TurbineModel;
import dev.leeway.offshore.weather.TypicalWind;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A farm's assets as a tree from the shore. They are numbered as in {@link Farm#assets}, so the turbines come first. */
public final class Grid {
    public final List<String> names;
    public final int assets;
    public final int turbines;
    /** The power curves. The farm's own is the first. */
    public final int models;
    /** By asset: the turbines that stop with it, each weighed by its mean power against the farm's own curve. */
    public final double[] weight;

    /** By asset: the next towards the shore, or -1. */
    final int[] parent;
    /** Every asset, followed by all that lies behind it. */
    final int[] order;
    // By asset: where it and all behind it start and end in the order.
    final int[] first;
    final int[] end;
    /** By turbine. */
    final int[] model;
    /** By model. */
    final double[] modelWeight;
    /** By asset and model: the turbines that stop with it. */
    final int[] behind;
    /** By asset. */
    final @Nullable Instant[] commissioned;

    private final Map<String, Integer> index = new HashMap<>();

    public Grid(Farm farm) {
        names = farm.assets();
        assets = names.size();
        turbines = farm.turbines().size();
        models = 1 + farm.models().size();
        names.forEach(name -> index.put(name, index.size()));
        parent = new int[assets];
        model = new int[turbines];
        commissioned = new Instant[assets];
        Arrays.fill(parent, -1);
        farm.layout().forEach(asset -> link(asset, farm));
        modelWeight = new double[models];
        Arrays.setAll(
                modelWeight, m -> m == 0 ? 1 : weightOf(farm, farm.models().get(m - 1)));
        weight = new double[assets];
        behind = new int[assets * models];
        order = new int[assets];
        first = new int[assets];
        end = new int[assets];
        arrange();
    }

    /** The asset with this name, or -1. */
    public int indexOf(String name) {
        return index.getOrDefault(name, -1);
    }

    /** An asset, and all that stop with it. */
    public IntStream withAllBehind(int asset) {
        return Arrays.stream(order, first[asset], end[asset]);
    }

    /** A string runs through a turbine's cables, so a turbine that stands does not cut off those beyond it. */
    private void link(Asset asset, Farm farm) {
        int at = indexOf(asset.id());
        int cable = indexOf(asset.cable());
        parent[at] = cable;
        if (asset.upstream() != null) {
            int next = indexOf(asset.upstream());
            parent[cable] = next < turbines ? indexOf(Asset.cableOf(asset.upstream())) : next;
        }
        if (at < turbines && asset.model() != null) {
            model[at] =
                    1 + farm.models().stream().map(TurbineModel::id).toList().indexOf(asset.model());
        }
        if (asset.commissioned() != null) {
            commissioned[at] = farm.calendar()
                    .start(asset.commissioned().toEpochDay() * farm.shifts().perDay());
            if (cable >= 0) {
                commissioned[cable] = commissioned[at];
            }
        }
    }

    private static double weightOf(Farm farm, TurbineModel other) {
        return TypicalWind.meanPowerKw(farm.production().withCurve(other.powerCurve()))
                / Math.max(1, TypicalWind.meanPowerKw(farm.production()));
    }

    /** Without recursion, as a string may be thousands of cables long. */
    private void arrange() {
        int[] child = new int[assets + 1];
        int[] sibling = new int[assets];
        Arrays.fill(child, -1);
        for (int a = 0; a < assets; a++) {
            int above = parent[a] < 0 ? assets : parent[a];
            sibling[a] = child[above];
            child[above] = a;
        }
        int[] stack = new int[assets + 1];
        int depth = 0;
        int placed = 0;
        stack[depth++] = assets;
        while (depth > 0) {
            int a = stack[--depth];
            if (a < assets) {
                first[a] = placed;
                order[placed++] = a;
            }
            for (int next = child[a]; next >= 0; next = sibling[next]) {
                stack[depth++] = next;
            }
        }
        for (int at = assets - 1; at >= 0; at--) {
            sumUp(order[at]);
        }
    }

    private void sumUp(int a) {
        end[a] = Math.max(end[a], first[a] + 1);
        if (a < turbines) {
            behind[a * models + model[a]] = 1;
            weight[a] = modelWeight[model[a]];
        }
        int above = parent[a];
        if (above >= 0) {
            end[above] = Math.max(end[above], end[a]);
            weight[above] += weight[a];
            for (int m = 0; m < models; m++) {
                behind[above * models + m] += behind[a * models + m];
            }
        }
    }
}
