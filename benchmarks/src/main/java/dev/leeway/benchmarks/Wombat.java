package dev.leeway.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.internal.wombat.Library;
import dev.leeway.formats.internal.wombat.WombatImport;
import dev.leeway.formats.weather.WeatherFiles;
import dev.leeway.offshore.Reading;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** WOMBAT, installed outside the repository, with the projects of its package. */
public record Wombat(Path python, Path library) {
    public static final String FIXED = "default/project/config/base_osw_fixed.yaml";
    public static final String FLOATING = "default/project/config/base_osw_floating.yaml";

    private static final Path SCRIPT = Places.source("benchmarks/peers/wombat_run.py");

    public static Wombat install() {
        Path python = Peers.python("wombat", "wombat==0.13.5");
        return new Wombat(python, Path.of(Peers.output(python, SCRIPT)));
    }

    /** @param config its path in the package's library */
    public WombatImport imported(String config) {
        return WombatImport.of(Library.onDisk(library.resolve(config), null));
    }

    /** Runs a project's first years in WOMBAT. The script describes the answer. */
    public String run(String config, int seed, int years) {
        return Peers.output(python, SCRIPT, library.resolve(config), seed, years);
    }

    public static JsonNode parse(String answer) {
        try {
            return new ObjectMapper().readTree(answer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<Reading> weather(WombatImport project) {
        Source file = Source.upload("weather.csv", project.weather().getBytes(StandardCharsets.UTF_8));
        return WeatherFiles.read(List.of(file), ReadOptions.DEFAULT, 100).value();
    }
}
