package dev.leeway.formats.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.leeway.core.BadInputException;
import dev.leeway.formats.Source;
import dev.leeway.formats.Unpacking;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.InputStreamStatistics;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.ProxyInputStream;

/**
 * Walks through a workbook before the xlsx library, which sets no limits, is given it. That library streams rows, holds
 * all else in memory, and makes room for every cell to the left of any address that it meets. The same XML parser is
 * used here, so a part that cannot be parsed here cannot be parsed further there.
 */
final class Archive {
    private static final int MOST_BYTES = 64 << 20;
    private static final int MOST_PARTS = 10_000;
    private static final long MOST_UNPACKED_BYTES = 1L << 30;
    private static final long MOST_HELD_BYTES = 64 << 20;
    private static final long MOST_ROW_BYTES = 4 << 20;
    private static final long MOST_CELLS = 50_000_000;
    private static final int MOST_COLUMNS = 16_384;
    private static final int DEEPEST = 64;

    private final Source source;
    private final Unpacking unpacking;
    private final XMLInputFactory parsers = new InputFactoryImpl();
    private long unpacked;
    private long held;
    private long cells;
    private long inPiece;
    private boolean inRow;
    private int column;

    private Archive(Source source) {
        this.source = source;
        this.unpacking = new Unpacking(source.name());
    }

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
            var archive = new Archive(source);
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    archive.walk(archive.measured(in));
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw source.unreadable(e);
        }
        return content;
    }

    private InputStream measured(InputStream part) {
        return new ProxyInputStream(part) {
            private long packed;

            @Override
            protected void afterRead(int bytes) {
                long packedNow = ((InputStreamStatistics) part).getCompressedCount();
                unpacking.grew(Math.max(bytes, 0), packedNow - packed);
                packed = packedNow;
                count(Math.max(bytes, 0));
            }
        };
    }

    private void count(int bytes) {
        unpacked += bytes;
        inPiece += bytes;
        held += inRow ? 0 : bytes;
        refuseIf(unpacked > MOST_UNPACKED_BYTES, "it unpacks to more than 1 GB");
        refuseIf(inPiece > MOST_ROW_BYTES, "one row or text takes more than 4 MB");
        refuseIf(held > MOST_HELD_BYTES, "its texts and styles take more than 64 MB");
    }

    private void walk(InputStream part) {
        inRow = false;
        inPiece = 0;
        try {
            XMLStreamReader xml = parsers.createXMLStreamReader(part);
            for (int depth = 0; xml.hasNext(); ) {
                switch (xml.next()) {
                    case XMLStreamConstants.START_ELEMENT -> {
                        refuseIf(++depth > DEEPEST, "it is nested more than " + DEEPEST + " deep");
                        enter(xml);
                    }
                    case XMLStreamConstants.END_ELEMENT -> {
                        depth--;
                        inRow &= !xml.getLocalName().equals("row");
                    }
                    case XMLStreamConstants.DTD ->
                        throw new BadInputException(
                                source.name(),
                                "it declares XML entities, which no spreadsheet does",
                                "Save it again as .xlsx or CSV");
                    default -> {}
                }
            }
        } catch (XMLStreamException _) {
            // Pictures are not XML, and the library reports damage in the parts that it needs.
        }
    }

    private void enter(XMLStreamReader xml) {
        switch (xml.getLocalName()) {
            case "row" -> {
                if (!inRow) {
                    inPiece = 0;
                    column = 0;
                }
                inRow = true;
            }
            case "c" -> {
                String address = xml.getAttributeValue(null, "r");
                int next = address == null ? column + 1 : columnOf(address);
                refuseIf(next > MOST_COLUMNS, "it has more than 16,384 columns");
                // The chain of calculations also has elements of this name, in no row.
                cells += inRow ? Math.max(1, next - column) : 0;
                column = inRow ? next : 0;
                refuseIf(cells > MOST_CELLS, "it has more than 50 million cells");
            }
            case "si" -> inRow = false;
            default -> {}
        }
        inPiece = inRow ? inPiece : 0;
    }

    private static int columnOf(String address) {
        int number = 0;
        for (int i = 0; i < address.length() && number <= MOST_COLUMNS; i++) {
            char letter = Character.toUpperCase(address.charAt(i));
            number = letter >= 'A' ? 26 * number + letter - 'A' + 1 : number;
        }
        return number;
    }

    private void refuseIf(boolean over, String problem) {
        if (over) {
            throw new BadInputException(source.name(), problem + ", which is the limit", "Save the sheet as CSV");
        }
    }
}
