package dev.leeway.formats;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** A named file that can be read more than once. An uploaded one never leads to the disk or the network. */
public final class Source {
    static final long MOST_BYTES = 4L << 30;
    private static final int BUFFER = 1 << 16;
    private static final int MOST_PIPED_BYTES = 256 << 20;
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] GZIP = {0x1f, (byte) 0x8b};

    private final String name;
    private final @Nullable Path path;
    private final Opener opener;

    private byte @Nullable [] held;
    /** The zip that holds it. */
    private final @Nullable Source container;

    private Source(String name, @Nullable Path path, Opener opener) {
        this(name, path, opener, null);
    }

    private Source(String name, @Nullable Path path, Opener opener, @Nullable Source container) {
        this.container = container;
        this.name = name;
        this.path = path;
        this.opener = opener;
    }

    /** The path may lead into a zip, as exports.zip/march.csv does. */
    public static Source of(Path path) {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw new BadInputException(name, "this is a folder", "Name the files in it");
        }
        if (Files.isRegularFile(path)) {
            if (path.toFile().length() > MOST_BYTES) {
                throw new BadInputException(name, "it is larger than 4 GB, which is the limit", "Split it");
            }
            return new Source(name, path, () -> Files.newInputStream(path));
        }
        for (Path above = path.getParent(); above != null; above = above.getParent()) {
            if (Files.isRegularFile(above)) {
                return of(above).member(name);
            }
        }
        // A pipe can be read only once, and readers take several passes.
        byte[] piped = new Source(name, path, () -> Files.newInputStream(path)).bytes(MOST_PIPED_BYTES);
        return new Source(name, path, () -> new ByteArrayInputStream(piped));
    }

    public static Source upload(String name, byte[] content) {
        return new Source(name, null, () -> new ByteArrayInputStream(content));
    }

    /** A file of the same name and folder that holds something else. */
    public Source withContent(byte[] content) {
        return new Source(name, path, () -> new ByteArrayInputStream(content), container);
    }

    private Source member(String typed) {
        List<Source> members = members();
        return members.stream()
                .filter(each -> each.name.equals(typed.replace(File.separatorChar, '/')) || each.name.equals(typed))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        typed,
                        "there is no such file",
                        Closest.remedy(typed, members.stream().map(Source::name).toList())));
    }

    /** The files of a zip in the order of their names, or else this file alone. */
    public List<Source> members() {
        List<String> names = container == null && Arrays.equals(head(ZIP.length), ZIP) ? Zip.names(this) : List.of();
        return names.isEmpty()
                ? List.of(this)
                : names.stream()
                        .map(each -> new Source(name + "/" + each, null, () -> Zip.member(this, each), this))
                        .toList();
    }

    /** The file of this name in the same folder on disk, if there is one. */
    public Optional<Source> beside(String other) {
        return container != null
                ? container.beside(other)
                : Optional.ofNullable(path)
                        .map(own -> own.resolveSibling(other))
                        .filter(Files::isRegularFile)
                        .map(Source::of);
    }

    /** For a format that is read out of order. Only a plain file on disk is spared being held in memory. */
    public SeekableByteChannel channel() throws IOException {
        if (path != null && Files.isRegularFile(path)) {
            try (InputStream stored = opener.open()) {
                if (!Arrays.equals(stored.readNBytes(GZIP.length), GZIP)) {
                    return Files.newByteChannel(path);
                }
            }
        }
        if (held == null) {
            held = bytes(MOST_PIPED_BYTES);
        }
        return new SeekableInMemoryByteChannel(held);
    }

    public String name() {
        return name;
    }

    /** Whether the user may mean this file: by any path to it, or by the end of its own. */
    public boolean isCalled(String typed) {
        if (name.equals(typed) || (container != null && container.isCalled(typed))) {
            return true;
        }
        try {
            Path wanted = Path.of(typed.replace('\\', '/')).normalize();
            if (path == null) {
                return ("/" + name).endsWith("/" + wanted);
            }
            return path.toAbsolutePath().normalize().endsWith(wanted) || isAt(wanted);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** Whether the path leads to this file, through links too. */
    public boolean isAt(Path other) {
        try {
            return container != null ? container.isAt(other) : path != null && Files.isSameFile(path, other);
        } catch (IOException e) {
            return false;
        }
    }

    public String place(long line) {
        return name + ", line " + line;
    }

    /** Whether it has no folder, in which to find the files that it names. */
    public boolean isUpload() {
        return path == null;
    }

    /** The file that this one names, relative to its own folder. */
    public Source resolve(String other) {
        if (path == null) {
            throw new BadInputException("an uploaded file cannot name another file, here " + Words.quote(other)
                    + ". Write the values into the file itself.");
        }
        try {
            return of(path.resolveSibling(other.replace('\\', '/')));
        } catch (InvalidPathException e) {
            throw new BadInputException(Words.quote(other) + " is not a file name. Give a path from this file.");
        }
    }

    /** The content, unpacked if it is gzip. */
    public InputStream open() throws IOException {
        var stored = new BufferedInputStream(opener.open(), BUFFER);
        try {
            stored.mark(GZIP.length);
            boolean packed = Arrays.equals(stored.readNBytes(GZIP.length), GZIP);
            stored.reset();
            return packed ? new Unpacking(name).guard(stored, in -> new GZIPInputStream(in, BUFFER)) : stored;
        } catch (IOException e) {
            stored.close();
            throw e;
        }
    }

    /** The first bytes of the content, or all of it if it is shorter. */
    public byte[] head(int length) {
        try (InputStream in = open()) {
            return in.readNBytes(length);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** All of the content, for formats that cannot be streamed. */
    public byte[] bytes(int limit) {
        byte[] content = head(limit + 1);
        if (content.length > limit) {
            throw new BadInputException(
                    name,
                    "it is larger than " + (limit >> 20) + " MB, the limit for this kind of file",
                    "Keep long tables in CSV files on disk");
        }
        return content;
    }

    public BadInputException unreadable(Exception cause) {
        return switch (cause) {
            case NoSuchFileException _ -> new BadInputException(name, "there is no such file", "Check the path");
            case AccessDeniedException _ ->
                new BadInputException(name, "you may not read this file", "Check its permissions");
            default ->
                new BadInputException(
                        name,
                        "it is damaged or cut short (" + Words.quote(String.valueOf(cause.getMessage())) + ")",
                        "Save or download it again");
        };
    }

    private interface Opener {
        InputStream open() throws IOException;
    }
}
