package dev.leeway.formats;

import dev.leeway.core.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntConsumer;
import org.apache.commons.io.input.ProxyInputStream;

/** Stops a compression bomb by the bytes that really come out of it, whatever sizes it declares. */
public final class Unpacking {
    private static final long ALWAYS_ALLOWED = 16L << 20;
    private static final int MOST_GROWTH = 100;

    private final String name;
    private long packed;
    private long unpacked;

    public Unpacking(String name) {
        this.name = name;
    }

    InputStream guard(InputStream stored, Unpacker unpacker) throws IOException {
        InputStream content = unpacker.around(counted(stored, bytes -> packed += bytes));
        return counted(content, bytes -> grew(bytes, 0));
    }

    /** Records progress, and refuses the file once it has grown more than any real table does. */
    public void grew(long moreUnpacked, long morePacked) {
        unpacked += moreUnpacked;
        packed += morePacked;
        if (unpacked > Math.min(Source.MOST_BYTES, ALWAYS_ALLOWED + MOST_GROWTH * packed)) {
            throw new BadInputException(
                    name,
                    "it unpacks to more than " + MOST_GROWTH + " times its size or 4 GB, which is the limit",
                    "If it is a real table, give it as plain CSV");
        }
    }

    private static InputStream counted(InputStream stream, IntConsumer counter) {
        return new ProxyInputStream(stream) {
            @Override
            protected void afterRead(int bytes) {
                counter.accept(Math.max(bytes, 0));
            }
        };
    }

    interface Unpacker {
        InputStream around(InputStream stored) throws IOException;
    }
}
