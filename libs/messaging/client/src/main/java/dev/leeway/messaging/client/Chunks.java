package dev.leeway.messaging.client;

import dev.leeway.core.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Cuts bulk data into messages, and joins them again. */
public final class Chunks {
    static final String INDEX = "chunk";
    private static final int SIZE = 512 << 10;
    static final int LARGEST = 96 << 20;

    /** Reading an event takes several times its size. One that exhausted the heap would be delivered again for ever. */
    private static final int HEAP_PARTS = 6;

    private Chunks() {}

    public static String hash(byte[] data) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(data));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    static void requireFitting(byte[] data) {
        if (data.length > LARGEST) {
            throw tooLarge();
        }
    }

    static List<byte[]> split(byte[] data) {
        requireFitting(data);
        var packed = new ByteArrayOutputStream();
        try (var gzip = new QuickGzip(packed)) {
            gzip.write(data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        byte[] bytes = packed.toByteArray();
        List<byte[]> chunks = new ArrayList<>();
        for (int from = 0; from < bytes.length; from += SIZE) {
            chunks.add(Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + SIZE)));
        }
        return chunks;
    }

    static byte[] join(Collection<byte[]> chunks, String hash, long heap) {
        int largest = (int) Math.min(LARGEST, heap / HEAP_PARTS);
        var packed = new ByteArrayOutputStream();
        chunks.forEach(packed::writeBytes);
        byte[] data;
        try (var gzip = new GZIPInputStream(new ByteArrayInputStream(packed.toByteArray()))) {
            data = gzip.readNBytes(largest + 1);
        } catch (IOException e) {
            throw new BadInputException("Bulk data " + hash, "its chunks are no gzip stream", "Send the event again");
        }
        if (data.length > LARGEST) {
            throw tooLarge();
        }
        if (data.length > largest) {
            throw new BadInputException(
                    "Bulk data " + hash,
                    "it is over " + (largest >> 20) + " MB, which is too much for a heap of " + (heap >> 20) + " MB",
                    "Send a shorter history, or start the service with a larger -Xmx and resend the event");
        }
        if (!hash(data).equals(hash)) {
            throw new BadInputException("Bulk data " + hash, "its chunks have another hash", "Send the event again");
        }
        return data;
    }

    private static BadInputException tooLarge() {
        return new BadInputException("An event is larger than " + (LARGEST >> 20) + " MB. Send a shorter history.");
    }

    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out);
            def.setLevel(java.util.zip.Deflater.BEST_SPEED);
        }
    }
}
