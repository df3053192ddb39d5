package dev.leeway.formats.farm;

import static dev.leeway.core.Decimals.plain;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Position;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads a layout's coordinates, and refuses those that cannot be the degrees of one farm. */
final class LayoutPositions {
    /** Far more than the largest farm measures from its middle. */
    private static final double MOST_KM = 150;

    private LayoutPositions() {}

    /** By id. A row without coordinates, or with 0 for both, has none. */
    static Map<String, Position> of(List<LayoutRow> rows, Consumer<String> warn) {
        Map<String, Position> found = new HashMap<>();
        for (LayoutRow row : rows) {
            Double latitude = row.latitude();
            Double longitude = row.longitude();
            if ((latitude == null) != (longitude == null)) {
                throw row.fault(
                        row.id() + " has no " + (latitude == null ? "latitude" : "longitude"),
                        "Give both coordinates, or neither");
            }
            if (latitude != null && longitude != null && (latitude != 0 || longitude != 0)) {
                found.put(row.id(), degrees(row.place(), latitude, longitude));
            }
        }
        if (found.isEmpty()) {
            return found;
        }
        Position middle = found.values().stream()
                .sorted(Comparator.comparingDouble(Position::latitude).thenComparingDouble(Position::longitude))
                .toList()
                .get(found.size() / 2);
        for (LayoutRow row : rows) {
            Position position = found.get(row.id());
            if (position != null && position.kmTo(middle) > MOST_KM) {
                throw row.fault(
                        row.id() + ", at " + inWords(position) + ", lies " + Math.round(position.kmTo(middle))
                                + " km from the middle of the farm, at " + inWords(middle),
                        isNearIfSwapped(position, middle, MOST_KM)
                                ? "Swap its latitude and longitude"
                                : "Give decimal degrees, with south and west negative");
            }
        }
        List<LayoutRow> without =
                rows.stream().filter(row -> !found.containsKey(row.id())).toList();
        if (!without.isEmpty()) {
            warn.accept(without.getFirst().place() + ": " + without.getFirst().id() + " has no position"
                    + (without.size() > 1 ? ", nor have " + (without.size() - 1) + " more" : "")
                    + ". The farm's middle is that of the others.");
        }
        return found;
    }

    /** A longitude may be counted eastwards up to 360. */
    static Position degrees(String place, double latitude, double longitude) {
        String written = "latitude " + plain(latitude) + " and longitude " + plain(longitude);
        if (Math.abs(latitude) > 180 || longitude < -180 || longitude > 360) {
            throw new BadInputException(
                    place, written + " are not degrees", "Give decimal degrees such as 53.26, not metres on a grid");
        }
        if (Math.abs(latitude) > 90) {
            throw new BadInputException(
                    place,
                    written + " are no place: a latitude is at most 90",
                    "Swap them if they are the wrong way round");
        }
        return new Position(latitude, longitude > 180 ? longitude - 360 : longitude);
    }

    static boolean isNearIfSwapped(Position position, Position other, double km) {
        return Math.abs(position.longitude()) <= 90
                && new Position(position.longitude(), position.latitude()).kmTo(other) <= km;
    }

    static String inWords(Position position) {
        return plain(Math.round(Math.abs(position.latitude()) * 100) / 100.0)
                + (position.latitude() < 0 ? " S " : " N ")
                + plain(Math.round(Math.abs(position.longitude()) * 100) / 100.0)
                + (position.longitude() < 0 ? " W" : " E");
    }
}
