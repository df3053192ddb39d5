package dev.leeway.formats.table;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Source;
import dev.leeway.formats.Unpacking;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.InputStreamStatistics;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Tries out a workbook's zip container before the xlsx library, which sets no limits, is given it. */
final class Archive {
    private static final int MOST_BYTES = 64 << 20;
    private static final int MOST_PARTS = 10_000;
    private static final long MOST_SHEET_BYTES = 1L << 30;
    private static final long MOST_OTHER_BYTES = 64 << 20;

    private Archive() {}

    static byte[] workbook(Source source) {
        byte[] content = source.bytes(MOST_BYTES);
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (parts.size() > MOST_PARTS || zip.getEntry("[Content_Types].xml") == null) {
                throw new BadInputException(
                        source.name(),
                        "this zip file is not an xlsx workbook",
                        "Unpack it, or save it as .xlsx or CSV");
            }
            var unpacking = new Unpacking(source.name());
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    measure(source, part.getName(), in, unpacking);
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw source.unreadable(e);
        }
        return content;
    }

    /** Sheets are streamed, but the other parts, such as the shared strings, are held in memory. */
    private static void measure(Source source, String part, InputStream in, Unpacking unpacking) throws IOException {
        long limit = part.contains("worksheets/") ? MOST_SHEET_BYTES : MOST_OTHER_BYTES;
        byte[] chunk = new byte[1 << 16];
        long size = 0;
        long packed = 0;
        for (int read = in.read(chunk); read >= 0; read = in.read(chunk)) {
            long packedNow = ((InputStreamStatistics) in).getCompressedCount();
            unpacking.grew(read, packedNow - packed);
            packed = packedNow;
            size += read;
            if (size > limit) {
                throw new BadInputException(
                        source.name(),
                        "a part of it unpacks to more than " + (limit >> 20) + " MB, which is the limit",
                        "Save the sheet as CSV");
            }
        }
    }
}
