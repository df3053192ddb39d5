package dev.leeway.inventory.exact;

import dev.leeway.inventory.Stock;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Shelf;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * The first periods of an exact policy, small enough to send and store.
 *
 * @param later one page for each period after the first, which has only the state {@code start}
 */
public record PolicyTable(Shelf shelf, int[] start, int firstOrder, List<Page> later) {
    private static final int MOST_STATES_A_PAGE = 2_000_000;

    /** One period's orders, state by state, as deflated differences: neighbours mostly differ by 0 or 1. */
    public record Page(Extent extent, byte[] orders) {}

    static PolicyTable of(Horizon horizon, Programme programme, int periods, int bytes) {
        List<Page> pages = new ArrayList<>();
        int used = 0;
        for (int period = 1; period < periods && programme.table(period).length <= MOST_STATES_A_PAGE; period++) {
            byte[] packed = pack(programme.table(period));
            used += packed.length;
            if (used > bytes) {
                break;
            }
            pages.add(new Page(programme.space(period).extent(), packed));
        }
        return new PolicyTable(horizon.shelf(), horizon.start(), programme.firstOrder(), List.copyOf(pages));
    }

    public boolean holds(int period, Stock stock) {
        int[] state = shelf.state(stock);
        return period == 0
                ? Arrays.equals(state, start)
                : period <= later.size() && space(period).holds(state);
    }

    /** The order in a state that the table {@link #holds}. */
    public int order(int period, Stock stock) {
        return period == 0
                ? firstOrder
                : unpack(later.get(period - 1).orders(), space(period).index(shelf.state(stock)));
    }

    private StateSpace space(int period) {
        return new StateSpace(shelf, later.get(period - 1).extent());
    }

    private static byte[] pack(int[] orders) {
        ByteBuffer steps = ByteBuffer.allocate(orders.length * (1 + Integer.BYTES));
        for (int i = 0; i < orders.length; i++) {
            int step = orders[i] - (i == 0 ? 0 : orders[i - 1]);
            if (Math.abs(step) <= Byte.MAX_VALUE) {
                steps.put((byte) step);
            } else {
                steps.put(Byte.MIN_VALUE).putInt(step);
            }
        }
        var packed = new ByteArrayOutputStream();
        try (var out = new DeflaterOutputStream(packed)) {
            out.write(steps.array(), 0, steps.position());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    private static int unpack(byte[] packed, int index) {
        try (var in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            ByteBuffer steps = ByteBuffer.wrap(in.readAllBytes());
            int order = 0;
            for (int i = 0; i <= index; i++) {
                byte step = steps.get();
                order += step == Byte.MIN_VALUE ? steps.getInt() : step;
            }
            return order;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
