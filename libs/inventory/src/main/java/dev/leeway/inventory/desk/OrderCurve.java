package dev.leeway.inventory.desk;

import java.util.List;

/** One day's order at some usable positions, which rise. */
public record OrderCurve(List<Integer> positions, List<Integer> orders) {

    /** Interpolates, except across the jump from ordering to not ordering. */
    double orderAt(int position) {
        int above = 0;
        while (above < positions.size() - 1 && positions.get(above) < position) {
            above++;
        }
        if (above == 0 || position >= positions.get(above)) {
            return orders.get(above);
        }
        int low = orders.get(above - 1);
        int high = orders.get(above);
        double share =
                (double) (position - positions.get(above - 1)) / (positions.get(above) - positions.get(above - 1));
        return low == 0 || high == 0 ? (share <= 0.5 ? low : high) : low + share * (high - low);
    }
}
