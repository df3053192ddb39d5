package dev.leeway.cli.stack;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Packs and unpacks folders. */
final class Tar {
    private Tar() {}

    /** Writes these files and folders of {@code root}, under their paths from it. */
    static void pack(Path root, List<Path> parts, OutputStream out) throws IOException {
        try (var archive = new TarArchiveOutputStream(out)) {
            archive.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            archive.setBigNumberMode(TarArchiveOutputStream.BIGNUMBER_POSIX);
            for (Path part : parts) {
                try (Stream<Path> files = Files.walk(part)) {
                    for (Path file : files.toList()) {
                        archive.putArchiveEntry(
                                new TarArchiveEntry(file, root.relativize(file).toString()));
                        if (Files.isRegularFile(file)) {
                            Files.copy(file, archive);
                        }
                        archive.closeArchiveEntry();
                    }
                }
            }
        }
    }

    /** Gives every file and folder these permissions. Links may only point to a neighbour. */
    static void unpack(InputStream in, Path folder, String files, String folders) throws IOException {
        try (var archive = new TarArchiveInputStream(in)) {
            for (TarArchiveEntry entry; (entry = archive.getNextEntry()) != null; ) {
                Path path = entry.resolveIn(folder);
                Files.createDirectories(
                        entry.isDirectory() ? path : path.getParent(),
                        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(folders)));
                if (entry.isSymbolicLink()) {
                    if (entry.getLinkName().contains("/") || entry.getLinkName().equals("..")) {
                        throw new IOException(entry.getName() + " links out of its folder");
                    }
                    Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(archive, path);
                    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(files));
                }
            }
            // Reading to the end checks the compressed stream's checksum.
            in.transferTo(OutputStream.nullOutputStream());
        }
    }
}
