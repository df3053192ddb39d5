package dev.leeway.cli.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.cli.Run;
import dev.leeway.core.RealData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An untuned {@code fleet run} on the files of cases/farms, with the decisions that it wrote.
 *
 * @param reasons the lines of --reasons
 */
record CaseRun(JsonNode json, String warnings, List<Visit> visits, List<String> reasons) {
    /** What a turbine of these farms earns an hour in calm.csv: 9.1 MW at 80 a MWh. */
    static final double CALM_INCOME = 728;

    record Visit(OffsetDateTime start, String type, String job, String asset, String task) {}

    /** {@code SEA} stands for the North Sea's weather, and calm.csv is generated. A file in the folder comes first. */
    static Run command(Path folder, String words) throws IOException {
        var arguments = new ArrayList<Object>(List.of("fleet", "run", "--replan-days", 0));
        for (String word : words.split(" ")) {
            if (word.equals("SEA")) {
                arguments.addAll(List.of("--weather", RealData.file("north-sea-2004-2012.csv")));
            } else if (word.equals("calm.csv")) {
                arguments.add(calm(folder.resolve(word)));
            } else if (word.endsWith(".csv") || word.endsWith(".yaml")) {
                Path own = folder.resolve(word);
                arguments.add(Files.exists(own) ? own : file(word));
            } else {
                arguments.add(word);
            }
        }
        arguments.addAll(List.of("--dispatch", folder.resolve("visits.csv")));
        arguments.addAll(List.of("--reasons", folder.resolve("reasons.csv"), "--json"));
        return Run.leeway(arguments.toArray());
    }

    static CaseRun of(Path folder, String words) throws IOException {
        Run run = command(folder, words);
        JsonNode json = run.json();
        List<Visit> visits = Files.readAllLines(folder.resolve("visits.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .map(cells -> new Visit(OffsetDateTime.parse(cells[0]), cells[2], cells[4], cells[5], cells[6]))
                .toList();
        return new CaseRun(json, run.err(), visits, Files.readAllLines(folder.resolve("reasons.csv")));
    }

    /** Puts a copy of a case's file in the folder, with each text replaced by the next. */
    static void change(Path folder, String name, String... texts) throws IOException {
        String content = Files.readString(file(name));
        for (int at = 0; at < texts.length; at += 2) {
            assertThat(content).contains(texts[at]);
            content = content.replace(texts[at], texts[at + 1]);
        }
        Files.writeString(folder.resolve(name), content);
    }

    private static Path file(String name) {
        return RealData.referenceCase("farms/" + name);
    }

    /** All of 2023, with 9 m/s of wind and waves of 0.5 m. */
    private static Path calm(Path file) throws IOException {
        Instant first = Instant.parse("2023-01-01T00:00:00Z");
        Stream<String> rows =
                IntStream.range(0, 367 * 8).mapToObj(k -> first.plus(Duration.ofHours(3L * k)) + ",9,0.5");
        return Files.write(
                file, Stream.concat(Stream.of("time,wind_ms,wave_m"), rows).toList());
    }

    double number(String path) {
        assertThat(json.at("/" + path).isNumber()).as(path).isTrue();
        return json.at("/" + path).asDouble();
    }

    /** With what is left to pay after the season. */
    double cost() {
        return number("totalCost") + number("afterSeason");
    }

    double baselineCost() {
        return number("baseline/totalCost") + number("baseline/afterSeason");
    }

    List<Visit> visitsOf(String task) {
        return visits.stream().filter(visit -> visit.task().equals(task)).toList();
    }
}
