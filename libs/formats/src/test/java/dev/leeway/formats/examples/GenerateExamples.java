package dev.leeway.formats.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Writes the histories under {@code examples/}. It needs only a JDK: give this file and that folder to {@code java}. */
final class GenerateExamples {
    private GenerateExamples() {}

    public static void main(String[] args) throws IOException {
        for (Map.Entry<String, List<String>> file : files().entrySet()) {
            Files.writeString(Path.of(args[0], file.getKey()), String.join("\n", file.getValue()) + "\n");
        }
    }

    /** {@link Random} and {@link StrictMath} are specified to the bit, so every JDK writes the same lines. */
    static Map<String, List<String>> files() {
        return Map.of(
                "one-shop/sales.csv",
                BakeryHistory.oneShop(new Random(1)),
                "bakery/sales.csv",
                BakeryHistory.chain(new Random(3)),
                "wind-farm/weather.csv",
                WindFarmHistory.weather(new Random(2)),
                "wind-farm/failures.csv",
                WindFarmHistory.failures(new Random(4), new Random(5)),
                "wind-farm/forecast.csv",
                WindFarmHistory.forecast(),
                "farm-life/layout.csv",
                FarmLayout.rows());
    }
}
