package dev.leeway.formats.internal.wombat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.farm.FarmFile;
import dev.leeway.offshore.Farm;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The made-up project among the resources, to be changed and zipped. */
final class SmallProject {
    static final String CONFIG = "project/config/small.yaml";

    private final Map<String, String> files = new TreeMap<>();

    SmallProject() {
        Path root = Path.of("src/test/resources/wombat");
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                files.put(root.relativize(path).toString().replace('\\', '/'), Files.readString(path));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String text(String file) {
        return Objects.requireNonNull(files.get(file));
    }

    SmallProject with(String file, String text) {
        files.put(file, text);
        return this;
    }

    SmallProject adding(String file, String lines) {
        return with(file, text(file) + lines + "\n");
    }

    SmallProject changing(String file, String old, String now) {
        assertThat(text(file)).contains(old);
        return with(file, text(file).replace(old, now));
    }

    Source zip() {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry("library/" + file.getKey()));
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Source.upload("project.zip", bytes.toByteArray());
    }

    WombatImport imported() {
        return WombatImport.of(Library.inZip(zip(), null));
    }

    Farm farm() {
        return FarmFile.read(
                        Source.upload("farm.yaml", imported().farm().getBytes(StandardCharsets.UTF_8)),
                        ReadOptions.DEFAULT)
                .value();
    }
}
