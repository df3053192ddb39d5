package dev.leeway.formats.farm;

import dev.leeway.core.Closest;
import dev.leeway.formats.Words;
import dev.leeway.formats.internal.AssetSpelling;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Row;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.TurbineNames;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the asset that a work order names. */
final class OrderAssets {
    private static final Pattern NUMBERED = Pattern.compile("(?:(?:wind)?turbine|wtg|wt|wea|wec)?(\\d{1,5})");

    private final Farm farm;
    private final Set<String> names;
    private final Map<String, List<String>> byIdentity;
    private final boolean numbered;

    OrderAssets(Farm farm) {
        this.farm = farm;
        names = Set.copyOf(farm.assets());
        byIdentity = farm.assets().stream().collect(Collectors.groupingBy(AssetSpelling::identity));
        numbered = Set.copyOf(farm.turbines())
                .equals(Set.copyOf(TurbineNames.numbered(farm.turbines().size())));
    }

    String of(Row row, Column column) {
        String written = row.name(column);
        if (names.contains(written)) {
            return written;
        }
        return spelled(written)
                .or(() -> byNumber(written)
                        .or(() -> column.key().contains("loc") ? inPath(written) : Optional.empty())
                        .map(asset -> {
                            row.warn("asset", () -> Words.quote(written) + " was read as " + asset);
                            return asset;
                        }))
                .orElseThrow(() -> row.fault(
                        column,
                        Words.quote(written) + " is not a turbine"
                                + (farm.layout().isEmpty() ? "" : ", substation or cable") + " of the farm",
                        Closest.remedy(written, farm.assets())));
    }

    private Optional<String> spelled(String written) {
        return only(byIdentity.getOrDefault(AssetSpelling.identity(written), List.of()));
    }

    /** Where the farm only numbers its turbines, WTG07 is the seventh. */
    private Optional<String> byNumber(String written) {
        Matcher number = NUMBERED.matcher(AssetSpelling.identity(written));
        return numbered && number.matches() ? spelled("T" + number.group(1)) : Optional.empty();
    }

    /** A functional location, such as DOW-A01-MDA10, leads from the farm through the asset to a part of it. */
    private Optional<String> inPath(String written) {
        return only(Stream.of(written.split("[-/.=\\\\ ]+"))
                .filter(step -> step.chars().anyMatch(Character::isLetter))
                .flatMap(step -> spelled(step).or(() -> byNumber(step)).stream())
                .distinct()
                .toList());
    }

    private static Optional<String> only(List<String> found) {
        return found.size() == 1 ? Optional.of(found.getFirst()) : Optional.empty();
    }
}
