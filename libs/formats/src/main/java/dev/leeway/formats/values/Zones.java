package dev.leeway.formats.values;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.formats.Words;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;

/** Time zones by name or offset, in any letter case. */
public final class Zones {
    private Zones() {}

    public static Optional<ZoneId> find(String name) {
        String id = ZoneId.getAvailableZoneIds().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElse(name.toUpperCase(Locale.ROOT).replace(" ", ""));
        try {
            return Optional.of(ZoneId.of(id));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    public static String name(ZoneId zone) {
        return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
    }

    public static ZoneId named(String name) {
        return find(name)
                .orElseThrow(() -> new BadInputException(Words.quote(name) + " is not a time zone. "
                        + Closest.remedy(name, new TreeSet<>(ZoneId.getAvailableZoneIds())) + "."));
    }
}
