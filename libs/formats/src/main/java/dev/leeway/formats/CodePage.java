package dev.leeway.formats;

import dev.leeway.core.BadInputException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Decides about a file that is not valid UTF-8: it is Windows-1252 only if nothing speaks against that. */
final class CodePage {
    private static final int SAMPLE = 1 << 22;
    private static final Pattern MANY_HIGH_BYTES = Pattern.compile("[\\x80-\\xff]{4}");

    private CodePage() {}

    static void refuseUnlessWestern(Source source) {
        byte[] head = source.head(SAMPLE);
        String decoded = new String(head, StandardCharsets.UTF_8);
        int firstBad = decoded.indexOf('\ufffd');
        long bad = decoded.chars().filter(c -> c == '\ufffd').count();
        long good = decoded.chars().filter(c -> c > 127).count() - bad;
        if (good > 0 && good >= bad) {
            long line = 1
                    + decoded.chars()
                            .limit(Math.max(firstBad, 0))
                            .filter(c -> c == '\n')
                            .count();
            throw new BadInputException(
                    firstBad < 0 ? source.name() : source.place(line),
                    "the file is UTF-8, but has a character in another encoding",
                    "Retype it, and save the file as UTF-8");
        }
        // Western words have an accent here and there. Cyrillic, Greek and East Asian ones have nothing else.
        if (MANY_HIGH_BYTES
                .matcher(new String(head, StandardCharsets.ISO_8859_1))
                .find()) {
            throw new BadInputException(
                    source.name(),
                    "it is neither UTF-8 nor Western European text",
                    "Save it as UTF-8, or for a table name its encoding, such as --encoding windows-1251");
        }
    }
}
