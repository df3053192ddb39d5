package dev.leeway.formats;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.leeway.core.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A source as characters. A byte-order mark decides the encoding; then the user's choice; then the zero bytes of
 * UTF-16; then UTF-8 if the whole file is valid in it; else Windows-1252, with a warning.
 */
public record Text(Source source, Charset charset) {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int SAMPLE = 512;

    public static Text of(Source source, @Nullable String encoding, Warnings warnings) {
        byte[] head = source.head(SAMPLE);
        Optional<Charset> known = marked(head)
                .or(() -> Optional.ofNullable(encoding).map(Text::charsetNamed))
                .or(() -> unmarkedUtf16(head));
        if (known.isEmpty() && isBinary(head)) {
            throw new BadInputException(source.name(), "this is not a text file", "Save it as CSV or .xlsx");
        }
        var text = new Text(source, known.orElse(UTF_8));
        if (text.isValid()) {
            return text;
        }
        if (known.isEmpty()) {
            CodePage.refuseUnlessWestern(source);
        }
        var western = new Text(source, WESTERN);
        if (known.isPresent() || !western.isValid()) {
            throw new BadInputException(
                    source.name(),
                    "it is not valid " + text.charset + " text",
                    "Save it as UTF-8, or for a table name its encoding with --encoding");
        }
        warnings.add(source.name() + ": it is not UTF-8, so it was read as Windows-1252."
                + " If names look wrong, give --encoding.");
        return western;
    }

    /** The characters after any byte-order mark. */
    public BufferedReader open() throws IOException {
        var reader = new BufferedReader(new InputStreamReader(source.open(), charset.newDecoder()));
        reader.mark(1);
        if (reader.read() != '\ufeff') {
            reader.reset();
        }
        return reader;
    }

    /** The first characters, or all of them if there are fewer. */
    public String head(int length) {
        try (Reader reader = open()) {
            var head = new StringBuilder();
            char[] chunk = new char[8192];
            for (int read = reader.read(chunk); read >= 0 && head.length() < length; read = reader.read(chunk)) {
                head.append(chunk, 0, read);
            }
            return head.substring(0, Math.min(length, head.length()));
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    private boolean isValid() {
        try (Reader reader = new InputStreamReader(source.open(), charset.newDecoder())) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    private static Charset charsetNamed(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "--encoding", Words.quote(name) + " is unknown", "Use a name such as UTF-8 or windows-1250");
        }
    }

    private static Optional<Charset> marked(byte[] head) {
        HexFormat hex = HexFormat.of();
        String start = hex.formatHex(head);
        // The mark of UTF-32LE begins with that of UTF-16LE, so it is tried first.
        return List.of(UTF_8, UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE).stream()
                .filter(charset -> start.startsWith(hex.formatHex("\ufeff".getBytes(charset))))
                .findFirst();
    }

    private static Optional<Charset> unmarkedUtf16(byte[] head) {
        int even = zeros(head, 0);
        int odd = zeros(head, 1);
        if (Math.max(even, odd) <= head.length / 4 || Math.min(even, odd) > head.length / 50) {
            return Optional.empty();
        }
        return Optional.of(odd > even ? UTF_16LE : UTF_16BE);
    }

    /** Fixed-width exports leave a few zero bytes in real text. */
    private static boolean isBinary(byte[] head) {
        long controls = IntStream.range(0, head.length)
                .filter(i -> head[i] >= 0 && head[i] < ' ' && !Character.isWhitespace(head[i]))
                .count();
        return controls > Math.max(1, head.length / 25);
    }

    private static int zeros(byte[] bytes, int parity) {
        int count = 0;
        for (int i = parity; i < bytes.length; i += 2) {
            count += bytes[i] == 0 ? 1 : 0;
        }
        return count;
    }
}
