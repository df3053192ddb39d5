package dev.leeway.simulation.cuda;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * The bytes of a C struct, written field by field in the order of its declaration. An array becomes a {@code Table},
 * which finds its elements by their distance from itself, so the bytes may be copied to any address.
 */
public final class Struct {
    private static final int MOST_FIELD_BYTES = 1024;

    private final ByteBuffer fields = ByteBuffer.allocate(MOST_FIELD_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private final List<Consumer<ByteBuffer>> tables = new ArrayList<>();
    private int size = MOST_FIELD_BYTES;

    /** Starts a member that is itself a struct, declared {@code alignas(8)}. */
    public Struct member() {
        fields.position(aligned(fields.position()));
        return this;
    }

    public Struct ints(int... values) {
        for (int value : values) {
            fields.putInt(value);
        }
        return this;
    }

    public Struct flag(boolean value) {
        return ints(value ? 1 : 0);
    }

    public Struct longs(long... values) {
        member();
        for (long value : values) {
            fields.putLong(value);
        }
        return this;
    }

    public Struct doubles(double... values) {
        return longs(
                Arrays.stream(values).mapToLong(Double::doubleToRawLongBits).toArray());
    }

    public Struct tables(int[]... arrays) {
        for (int[] array : arrays) {
            table(array.length, Integer.BYTES, bytes -> bytes.asIntBuffer().put(array));
        }
        return this;
    }

    public Struct tables(long[]... arrays) {
        for (long[] array : arrays) {
            table(array.length, Long.BYTES, bytes -> bytes.asLongBuffer().put(array));
        }
        return this;
    }

    public Struct tables(double[]... arrays) {
        for (double[] array : arrays) {
            table(array.length, Double.BYTES, bytes -> bytes.asDoubleBuffer().put(array));
        }
        return this;
    }

    public Struct tables(boolean[]... arrays) {
        for (boolean[] array : arrays) {
            table(array.length, 1, bytes -> {
                for (boolean flag : array) {
                    bytes.put((byte) (flag ? 1 : 0));
                }
            });
        }
        return this;
    }

    /** A multiple of 8. */
    int size() {
        return size;
    }

    void copyTo(ByteBuffer target, int offset) {
        ByteBuffer bytes = target.slice(offset, size).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(0, fields.array());
        tables.forEach(table -> table.accept(bytes));
    }

    private void table(int length, int elementBytes, Consumer<ByteBuffer> elements) {
        int start = size;
        ints(start - fields.position(), length);
        size = aligned(Math.toIntExact(start + (long) length * elementBytes));
        tables.add(bytes -> elements.accept(bytes.position(start)));
    }

    private static int aligned(int bytes) {
        return Math.ceilDiv(bytes, Long.BYTES) * Long.BYTES;
    }
}
