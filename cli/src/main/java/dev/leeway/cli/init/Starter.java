package dev.leeway.cli.init;

import dev.leeway.cli.Installation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.SequencedMap;

/** The files that one kind of user starts from: terms to edit, their schema, and generated samples to try them on. */
enum Starter {
    ORDERS(
            "item",
            List.of(
                    new Sample("sales.csv", "one-shop/sales.csv"),
                    new Sample("chain.yaml", "bakery/item.yaml"),
                    new Sample("chain.csv", "bakery/sales.csv")),
            "leeway orders plan item.yaml --sales sample-sales.csv"),
    FLEET(
            "farm",
            List.of(
                    new Sample("weather.csv", "wind-farm/weather.csv"),
                    new Sample("failures.csv", "wind-farm/failures.csv"),
                    new Sample("farm.yaml", "wind-farm/farm.yaml"),
                    new Sample("work-orders.csv", "wind-farm/work-orders.csv"),
                    new Sample("crew.csv", "wind-farm/crew.csv"),
                    new Sample("forecast.csv", "wind-farm/forecast.csv")),
            "leeway fleet plan farm.yaml --weather sample-weather.csv");

    private record Sample(String name, String example) {}

    private final String terms;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Sample> samples;

    private final String firstCommand;

    Starter(String terms, List<Sample> samples, String firstCommand) {
        this.terms = terms;
        this.samples = samples;
        this.firstCommand = firstCommand;
    }

    String firstCommand() {
        return firstCommand;
    }

    /** Their contents by name, with the one to edit first. */
    SequencedMap<String, byte[]> files() throws IOException {
        var files = new LinkedHashMap<String, byte[]>();
        try (InputStream in = Starter.class.getResourceAsStream(terms + ".yaml")) {
            files.put(terms + ".yaml", Objects.requireNonNull(in).readAllBytes());
        }
        String schema = terms + ".schema.json";
        files.put(schema, Files.readAllBytes(Installation.file("schemas/" + schema)));
        for (Sample sample : samples) {
            files.put("sample-" + sample.name, Files.readAllBytes(Installation.file("examples/" + sample.example)));
        }
        return files;
    }
}
