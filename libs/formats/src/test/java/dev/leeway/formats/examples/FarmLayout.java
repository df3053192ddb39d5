package dev.leeway.formats.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Two substations in a made-up sea, each with two strings of six turbines to its west and two to its east. */
final class FarmLayout {
    private static final int PER_STRING = 6;

    /** About 1.3 km either way. */
    private static final double NORTH_STEP = 0.012;

    private static final double EAST_STEP = 0.02;

    private FarmLayout() {}

    static List<String> rows() {
        List<String> lines = new ArrayList<>(List.of(
                "# Generated data: there is no such farm. See examples/README.md.",
                "id,type,latitude,longitude,upstream,commissioned"));
        for (int half = 0; half < 2; half++) {
            String substation = "OSS" + (half + 1);
            double latitude = 53.9 + 2 * half * NORTH_STEP;
            String commissioned = half == 0 ? "2016-09-01" : "2019-06-01";
            lines.add(row(substation, "substation", latitude, 1.35, half == 0 ? "" : "OSS1", commissioned));
            for (int string = 0; string < 4; string++) {
                String upstream = substation;
                for (int place = 1; place <= PER_STRING; place++) {
                    String id = (char) ('A' + 4 * half + string) + "0" + place;
                    double north = (string % 2 - 0.5) * NORTH_STEP;
                    double east = (string < 2 ? -place : place) * EAST_STEP;
                    lines.add(row(id, "turbine", latitude + north, 1.35 + east, upstream, commissioned));
                    upstream = id;
                }
            }
        }
        return lines;
    }

    private static String row(String id, String type, double latitude, double longitude, String upstream, String day) {
        return String.format(Locale.ROOT, "%s,%s,%.4f,%.4f,%s,%s", id, type, latitude, longitude, upstream, day);
    }
}
