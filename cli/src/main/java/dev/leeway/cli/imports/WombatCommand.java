package dev.leeway.cli.imports;

import dev.leeway.cli.Output;
import dev.leeway.core.BadInputException;
import dev.leeway.formats.internal.wombat.Library;
import dev.leeway.formats.internal.wombat.WombatImport;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "wombat",
        description = "Write a WOMBAT project as a farm file and its weather, and list what was left out.")
final class WombatCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "CONFIG", description = "The project's file in its library's project/config.")
    private Path config;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where farm.yaml and weather.csv go.")
    private Path folder;

    @Option(
            names = "--library",
            paramLabel = "DIR",
            description = "The folder with project, turbines, vessels and weather. Default: the one that holds CONFIG.")
    private @Nullable Path library;

    @Option(names = "--force", description = "Replace those two files if they are there and differ.")
    private boolean force;

    @Mixin
    private Output output;

    record Report(
            String farm, String weather, String fleet, Instant from, int shifts, int years, List<String> warnings) {}

    @Override
    public Integer call() {
        WombatImport project = WombatImport.of(Library.onDisk(config, library));
        Path farm = folder.resolve(WombatImport.FARM_FILE);
        Path weather = folder.resolve(WombatImport.WEATHER_FILE);
        write(Map.of(farm, project.farm(), weather, project.weather()));
        project.warnings().forEach(output::warn);
        if (output.wantsJson()) {
            output.json(new Report(
                    farm.toString(),
                    weather.toString(),
                    project.fleet(),
                    project.from(),
                    project.shifts(),
                    project.years(),
                    project.warnings()));
            return 0;
        }
        String shared = quoted(farm.toString()) + " --weather " + quoted(weather.toString()) + " --fleet "
                + project.fleet() + " --policy repairs-first";
        output.text("Wrote " + farm + " and " + weather + ". The warnings are also at the top of the first.");
        output.text("\nRun the project's years, or make a budget:");
        output.text("  leeway fleet run " + shared + " --from " + project.from().atOffset(ZoneOffset.UTC) + " --shifts "
                + project.shifts());
        output.text("  leeway fleet budget " + shared + " --years " + project.years());
        return 0;
    }

    /** Neither file is touched until both are known to be free, and have been written in full beside their places. */
    private void write(Map<Path, String> files) {
        Map<Path, Path> drafts = new TreeMap<>();
        try {
            for (var file : new TreeMap<>(files).entrySet()) {
                refuseToReplace(file.getKey(), file.getValue());
            }
            Files.createDirectories(folder.toAbsolutePath());
            try {
                for (var file : files.entrySet()) {
                    Path draft = Path.of(
                            file.getKey() + "." + ProcessHandle.current().pid() + ".part");
                    drafts.put(draft, file.getKey());
                    Files.writeString(draft, file.getValue());
                }
                for (var draft : drafts.entrySet()) {
                    Files.move(draft.getKey(), draft.getValue(), StandardCopyOption.ATOMIC_MOVE);
                }
            } finally {
                for (Path draft : drafts.keySet()) {
                    Files.deleteIfExists(draft);
                }
            }
        } catch (IOException e) {
            throw new BadInputException(
                    "--out", folder + " cannot be written", "Name a folder that is yours and has room");
        }
    }

    private void refuseToReplace(Path file, String text) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file.toString(), "this is a folder", "Give another --out");
        }
        boolean same = Files.isRegularFile(file)
                && Arrays.equals(Files.readAllBytes(file), text.getBytes(StandardCharsets.UTF_8));
        if (!force && !same && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new BadInputException(
                    file.toString(),
                    "it is there already and differs, so nothing was written",
                    "Give another --out, or --force to replace it");
        }
    }

    private static String quoted(String word) {
        return word.matches("[\\w./:=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
