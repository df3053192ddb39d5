package dev.leeway.formats.failures;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.formats.Warnings;
import dev.leeway.formats.Words;
import dev.leeway.formats.internal.AssetSpelling;
import dev.leeway.formats.table.Row;
import dev.leeway.offshore.TurbineNames;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gives each turbine one spelling, whatever its letter case and leading zeros. Where the farm names no turbines,
 * {@link TurbineNames} judges the names, and this adds the line.
 */
final class LoggedTurbines {

    private static final Pattern NO_TURBINE = Pattern.compile(
            "(oss|osp|ohvs|bop)([a-z]|north|south|east|west)?\\d*|.*(substation|umspannwerk|cable|kabel).*");
    private static final String ADD_LAYOUT = "For substations and cables, give the farm file a 'layout'";

    /** No farm has so many substations, so these are turbines whatever they are called. */
    private static final int MOST_SUBSTATIONS = 5;

    private final FailureFile.@Nullable Farm farm;
    private final Map<String, String> listed = new HashMap<>();
    private final Map<String, String> byWritten = new HashMap<>();
    private final Map<String, Mention> seen = new LinkedHashMap<>();

    private record Mention(String name, String place) {}

    LoggedTurbines(FailureFile.@Nullable Farm farm) {
        this.farm = farm;
        if (farm != null) {
            for (String name : farm.turbineNames()) {
                listed.putIfAbsent(AssetSpelling.identity(name), name);
                byWritten.put(name, name);
            }
        }
    }

    String of(Row row, String written) {
        return byWritten.computeIfAbsent(written, _ -> {
            if (farm == null || listed.isEmpty()) {
                return seen.computeIfAbsent(AssetSpelling.identity(written), _ -> new Mention(written, row.place()))
                        .name();
            }
            String name = listed.get(AssetSpelling.identity(written));
            if (name == null) {
                throw unknown(farm, new Mention(written, row.place()));
            }
            return name;
        });
    }

    /** Called after the last row. */
    void review(Warnings warnings) {
        if (farm == null || seen.isEmpty()) {
            return;
        }
        refuseOtherAssets();
        // One name more than there are turbines is enough to find a stranger.
        List<Mention> mentions =
                seen.values().stream().limit(farm.turbines() + 1L).toList();
        List<String> turbines =
                TurbineNames.suggestedBy(mentions.stream().map(Mention::name).toList(), farm.turbines());
        Set<String> known = Set.copyOf(turbines);
        for (Mention mention : mentions) {
            if (!known.contains(mention.name())) {
                throw TurbineNames.stranger(mention.name(), turbines).at(mention.place());
            }
        }
        boolean series = turbines.stream()
                        .map(name -> name.replaceFirst("\\d+$", ""))
                        .distinct()
                        .count()
                == 1;
        if (!series && mentions.size() < turbines.size()) {
            Mention first = mentions.getFirst();
            warnings.add(first.place() + ": " + Words.quote(first.name())
                    + (mentions.size() > 1
                            ? " and " + Words.count(mentions.size() - 1L, "other name") + " were each"
                            : " was")
                    + " taken for a turbine, as the farm file gives only their number. To have the names checked,"
                    + " list them under 'turbines'. " + ADD_LAYOUT + ".");
        }
    }

    private void refuseOtherAssets() {
        List<Mention> others =
                seen.values().stream().filter(each -> isNoTurbine(each.name())).toList();
        boolean turbines = others.size() > MOST_SUBSTATIONS
                && others.size() == seen.size()
                && others.stream().noneMatch(each -> Words.key(each.name()).endsWith("cable"));
        if (!others.isEmpty() && !turbines) {
            throw new BadInputException(
                    others.getFirst().place(),
                    Words.quote(others.getFirst().name())
                            + " looks like a substation or a cable, and the farm has only turbines",
                    ADD_LAYOUT + ". If it is a turbine, list the names under 'turbines'");
        }
    }

    private static boolean isNoTurbine(String name) {
        return NO_TURBINE.matcher(Words.key(name)).matches();
    }

    private static BadInputException unknown(FailureFile.Farm farm, Mention mention) {
        boolean laidOut = farm.turbineNames().size() > farm.turbines();
        return new BadInputException(
                mention.place(),
                Words.quote(mention.name()) + " is not a turbine" + (laidOut ? ", substation or cable" : "")
                        + " of the farm",
                !laidOut && isNoTurbine(mention.name())
                        ? ADD_LAYOUT
                        : Closest.remedy(mention.name(), farm.turbineNames()));
    }
}
