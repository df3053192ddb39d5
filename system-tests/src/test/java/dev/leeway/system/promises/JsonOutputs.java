package dev.leeway.system.promises;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.cli.stack.Ports;
import dev.leeway.system.RunningStack;
import dev.leeway.system.RunningStack.Printed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Runs the commands with --json, and lists the fields that they print. */
final class JsonOutputs {
    private static final String ITEM = "examples/one-shop/item.yaml --sales examples/one-shop/sales.csv";
    private static final String FARM = "examples/wind-farm/farm.yaml --weather examples/wind-farm/weather.csv";
    private static final String SEASON =
            FARM + " --failures examples/wind-farm/failures.csv --fleet harbour:ctv=1 --from 2025-06-01 --shifts 10";
    private static final String MORNING = "examples/wind-farm/farm.yaml --fleet harbour:ctv=1,harbour:ses=1"
            + " --work-orders examples/wind-farm/work-orders.csv --crew examples/wind-farm/crew.csv"
            + " --forecast examples/wind-farm/forecast.csv --date 2026-06-08";
    private static final String LAW = """
            shelfLife: 2
            leadTime: 1
            costs: {order: 3, unit: 1, holding: 0.1, shortage: 4}
            demand: {means: [3, 4, 2, 3]}
            """;

    private final Listing listing = new Listing();

    private JsonOutputs() {}

    static Listing withoutAStack(Path folder) throws IOException {
        var outputs = new JsonOutputs();
        Path law = Files.writeString(folder.resolve("law.yaml"), LAW);
        // A file that is there already is not fetched, so no server is asked.
        Files.createFile(folder.resolve("44014h2018.txt.gz"));
        outputs.local("orders plan", ITEM);
        for (String method : List.of("exact", "fixed-quantities", "fixed-timing", "par")) {
            outputs.local("orders plan", "--method " + method, law);
        }
        outputs.local("orders compare", "", law);
        outputs.local("orders backtest", ITEM + " --from 2026-09-21");
        outputs.local("fleet run", SEASON + " --replan-days 0");
        outputs.local(
                "fleet run", FARM + " --fleet harbour:ctv=1 --from 2025-06-01 --shifts 10 --replan-days 0 --runs 3");
        outputs.local("fleet bound", SEASON);
        outputs.local("fleet plan", "cases/farm-small.yaml --weather examples/wind-farm/weather.csv --scenarios 4");
        outputs.local("fleet budget", FARM + " --fleet harbour:ctv=2 --years 1 --scenarios 2 --vary failureRates=2");
        Path plan = folder.resolve("plan.json");
        outputs.local("fleet sail", MORNING + " --hold harbour-ctv-1 --move WO101=harbour-ses-1 --out", plan);
        outputs.local("fleet sail", MORNING + " --skip WO101 --keep", plan);
        outputs.local("check", "examples/wind-farm/work-orders.csv examples/wind-farm/crew.csv");
        outputs.local(
                "weather fetch", "44014 --years 2018 --server http://127.0.0.1:" + Ports.free() + " --out", folder);
        outputs.local(
                "check", "examples/one-shop/sales.csv examples/wind-farm/weather.csv examples/wind-farm/failures.csv");
        outputs.local("check", "", Files.writeString(folder.resolve("curve.csv"), "wind,power\n3,0\n12,8000\n"));
        outputs.local(
                "check",
                "",
                Files.writeString(
                        folder.resolve("prices.csv"), "time,price\n2025-01-01T00:00Z,80\n2025-01-01T01:00Z,70\n"));
        outputs.local("init", "orders", folder.resolve("starter"));
        outputs.local(
                "import wombat",
                "--out",
                folder.resolve("imported"),
                RunningStack.ROOT.resolve("libs/formats/src/test/resources/wombat/project/config/small.yaml"));
        outputs.local("selftest", "--backend simd");
        return outputs.listing;
    }

    static Listing onAStack(RunningStack stack) {
        var outputs = new JsonOutputs();
        outputs.add("up", stack.launch("up", "--json"));
        outputs.add("status", stack.leeway("status"));
        Printed orders = stack.leeway(words("replay orders " + ITEM + " --from 2026-09-21"));
        Printed fleet = stack.leeway(words("replay fleet " + SEASON + " --replan-days 0"));
        outputs.add("replay orders", orders);
        outputs.add("replay fleet", fleet);
        for (Printed replay : List.of(orders, fleet)) {
            outputs.add(
                    "decisions",
                    stack.leeway("decisions", replay.json().path("timeline").asText()));
        }
        outputs.add("fleet bound --remote", stack.leeway(words("fleet bound --remote " + SEASON)));
        outputs.add("timelines", stack.leeway("timelines"));
        return outputs.listing;
    }

    /** These start or stop a stack, so they get one of their own. */
    static Listing inANewHome(Path folder) {
        var outputs = new JsonOutputs();
        RunningStack own = RunningStack.at(folder.resolve("home"));
        try {
            outputs.add("demo", own.launch("demo", "--exit", "--port", Ports.free(), "--json"));
        } finally {
            outputs.add("down", own.launch("down", "--json"));
        }
        Path backup = folder.resolve("backup.tar.gz");
        outputs.add("backup", own.leeway("backup", backup));
        outputs.add("restore", RunningStack.at(folder.resolve("restored")).leeway("restore", backup));
        return outputs.listing;
    }

    private void local(String command, String arguments, Object... more) {
        add(command, RunningStack.local(words(command + " " + arguments, more)));
    }

    private static Object[] words(String line, Object... more) {
        Stream<Object> words = Stream.of(line.split(" +"))
                .map(word -> word.matches("(examples|cases)/.*") ? RunningStack.ROOT.resolve(word) : word);
        return Stream.concat(words, Stream.of(more)).toArray();
    }

    private void add(String command, Printed printed) {
        printed.jsonLines().forEach(line -> addFields(command + " --json", line, listing));
    }

    static void addFields(String thing, JsonNode object, Listing listing) {
        listing.add(thing);
        object.forEachEntry((name, value) -> addValue(thing, name, value, listing));
    }

    private static void addValue(String thing, String name, JsonNode value, Listing listing) {
        String type = value.isIntegralNumber()
                ? "integer"
                : value.getNodeType().name().toLowerCase(Locale.ROOT);
        listing.add(thing, value.isNull() ? name : name + ":" + type);
        if (value.isObject()) {
            addFields(thing + " " + name, value, listing);
        } else {
            value.forEach(each -> addValue(thing, name + "[]", each, listing));
        }
    }
}
