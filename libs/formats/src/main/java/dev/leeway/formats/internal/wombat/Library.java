package dev.leeway.formats.internal.wombat;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.formats.Source;
import dev.leeway.formats.Words;
import dev.leeway.formats.yaml.YamlValue;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder in which a WOMBAT project keeps its files, on disk or in a zip. Messages name them from that folder. */
public final class Library {
    static final String CONFIGS = "project/config/";

    private static final int MOST_BYTES = 256 << 20;
    private static final Pattern ZIPPED_CONFIG = Pattern.compile("(.*/)" + CONFIGS + "([^/]+)\\.ya?ml");

    private final Source config;
    private final Function<String, Optional<Source>> files;

    private Library(Source config, Function<String, Optional<Source>> files) {
        this.config = config;
        this.files = files;
    }

    /** @param folder null for the nearest one above the configuration that has project/plant */
    public static Library onDisk(Path config, @Nullable Path folder) {
        Source file = named(String.valueOf(config.getFileName()), Source.of(config));
        if (folder != null && !isLibrary(folder)) {
            throw new BadInputException(
                    "--library", folder + " has no folder project/plant", "Name the folder that holds 'project'");
        }
        Path root = folder != null ? folder : above(config);
        return new Library(file, name -> {
            try {
                return Optional.of(root.resolve(name))
                        .filter(Files::isRegularFile)
                        .map(Source::of);
            } catch (InvalidPathException e) {
                return Optional.empty();
            }
        });
    }

    private static Path above(Path config) {
        return Stream.iterate(config.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
                .filter(Library::isLibrary)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        config.toString(),
                        "it lies in no WOMBAT library, which is a folder with project/plant, vessels and weather",
                        "Name a file in the library's project/config, or give --library FOLDER"));
    }

    private static boolean isLibrary(Path folder) {
        return Files.isDirectory(folder.resolve("project/plant"));
    }

    /** @param config a file's name or the end of its path, with or without .yaml; null if the zip has only one */
    public static Library inZip(Source zip, @Nullable String config) {
        Map<String, Source> members = new LinkedHashMap<>();
        zip.members().forEach(each -> members.put(each.name().replace('\\', '/'), each));
        List<String> configs = members.keySet().stream()
                .filter(ZIPPED_CONFIG.asMatchPredicate())
                .filter(name -> namesALayout(Objects.requireNonNull(members.get(name))))
                .toList();
        if (configs.isEmpty()) {
            throw new BadInputException(
                    zip.name(),
                    "it holds no WOMBAT configuration, which is a YAML file in project/config that names a layout",
                    "Zip the whole library: the folder with project, turbines, vessels and weather");
        }
        String chosen = chosen(zip, configs, config);
        String root = chosen.substring(0, chosen.lastIndexOf(CONFIGS));
        return new Library(
                named(fileName(chosen), Objects.requireNonNull(members.get(chosen))),
                name -> Optional.ofNullable(members.get(root + name)));
    }

    /** Fixed costs lie in the same folder. A broken file that is not chosen must not stop the import. */
    private static boolean namesALayout(Source file) {
        return Pattern.compile("\\blayout[\"']?\\s*:")
                .matcher(new String(file.head(2 << 20), StandardCharsets.UTF_8))
                .find();
    }

    private static String chosen(Source zip, List<String> configs, @Nullable String wanted) {
        List<String> matching = configs.stream()
                .filter(name -> wanted == null
                        || name.endsWith("/" + wanted)
                        || stem(name).endsWith("/" + wanted))
                .toList();
        if (matching.size() == 1) {
            return matching.getFirst();
        }
        if (wanted != null && matching.isEmpty()) {
            throw new BadInputException(
                    "config",
                    zip.name() + " has no configuration " + Words.quote(wanted),
                    Closest.remedy(
                            wanted, configs.stream().map(Library::fileName).toList()));
        }
        List<String> names = matching.stream().map(Library::fileName).distinct().toList();
        List<String> shown = names.size() == matching.size()
                ? names
                : matching.stream()
                        .map(name -> name.substring(zip.name().length() + 1))
                        .toList();
        throw new BadInputException(
                "config",
                zip.name() + " has " + Words.count(matching.size(), "configuration"),
                "Name one of " + String.join(", ", shown));
    }

    Source config() {
        return config;
    }

    /** The file that a value names in one of the library's folders. */
    Source file(String folder, String name, String place) {
        String path = folder + name.replace('\\', '/');
        return named(
                path,
                files.apply(path)
                        .orElseThrow(() -> new BadInputException(
                                place, "the library has no file " + path, "Put it there, or correct its name")));
    }

    /** WOMBAT's tables went from CSV to Parquet, and some configurations name the wrong one. */
    Source table(String folder, YamlValue name, Notes notes) {
        String path = folder + name.text();
        String other = stem(path) + (path.endsWith(".csv") ? ".pqt" : ".csv");
        if (files.apply(path).isEmpty() && files.apply(other).isPresent()) {
            notes.add(name.place(), "the library has no " + path + ", so " + other + " was read");
            return file("", other, name.place());
        }
        return file(folder, name.text(), name.place());
    }

    private static Source named(String name, Source file) {
        return Source.upload(name, file.bytes(MOST_BYTES));
    }

    static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    static String stem(String path) {
        return path.replaceFirst("\\.[a-z]+$", "");
    }
}
