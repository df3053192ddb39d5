package dev.leeway.system;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The arguments of the seasons that several tests run, on data that ships with the project. */
public final class Examples {
    static final Path FARM = RunningStack.ROOT.resolve("examples/wind-farm");
    /** The one with a single shop, whose items are each ordered alone. */
    public static final Path BAKERY = RunningStack.ROOT.resolve("examples/one-shop");

    private Examples() {}

    static List<Object> bakery(String from) {
        return List.of(BAKERY.resolve("item.yaml"), "--sales", BAKERY.resolve("sales.csv"), "--from", from);
    }

    static List<Object> farm() {
        return List.of(FARM.resolve("farm.yaml"), "--weather", FARM.resolve("weather.csv"));
    }

    /** As the fields of a form. */
    public static Map<String, Path> farmFiles() {
        return Map.of("farm", FARM.resolve("farm.yaml"), "weather", FARM.resolve("weather.csv"));
    }

    static List<Object> season(int shifts) {
        return List.of(words(
                farm(), "--fleet", "harbour:ctv=1,harbour:ses=1", "--from", "2025-03-01T07:00Z", "--shifts", shifts));
    }

    /** Flattens lists among the arguments. */
    static Object[] words(Object... arguments) {
        return Stream.of(arguments)
                .flatMap(each -> each instanceof List<?> list ? list.stream() : Stream.of(each))
                .toArray();
    }
}
