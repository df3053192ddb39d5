package dev.leeway.inventory.exact;

import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.horizon.Shelf;
import java.util.stream.IntStream;

/**
 * The states with stock, where the freshest sells first. The oldest batch sells last and then expires, so with lost
 * sales it has no bearing on the next state, and all its sizes share one expectation.
 */
final class LifoKernel {
    private final Stage stage;
    private final Shelf shelf;
    private final DemandLaw law;
    private final double[] later;
    private final double[] row;
    private final double[] chances;
    /** The next state's value when the order is gone and so many more units are asked for. */
    private final double[] beyond;

    LifoKernel(Stage stage) {
        this.stage = stage;
        shelf = stage.shelf;
        law = stage.law;
        later = stage.newRow();
        row = stage.newRow();
        chances = IntStream.rangeClosed(0, law.most()).mapToDouble(law::chance).toArray();
        beyond = new double[law.most() + 1];
    }

    void run() {
        Extent extent = stage.space.extent();
        stage.space.forEachStocked(1, state -> {
            int rest = shelf.position(state);
            for (int old = 0; old <= Math.min(extent.caps()[0], extent.ceiling() - rest); old++) {
                state[0] = old;
                int most = stage.mostOrder(rest + old);
                if (shelf.leadTime() > 0) {
                    if (old == 0 || shelf.backlog()) {
                        stage.expectAfterLeadTime(state, most, later);
                    }
                    stage.settle(state, later, most, stage.shelfCost(state, 0));
                } else {
                    if (old == 0 || shelf.backlog()) {
                        expectAtOnce(state, most);
                    }
                    for (int order = 0; order <= most; order++) {
                        row[order] = later[order] + stage.shelfCost(state, order);
                    }
                    stage.settle(state, row, most, 0);
                }
            }
        });
    }

    private void expectAtOnce(int[] state, int most) {
        stage.priceOrders(later, most);
        int untouched = stage.rowAfter(state, 0);
        for (int excess = 1; excess < beyond.length; excess++) {
            beyond[excess] = stage.next[stage.rowAfter(state, excess)];
        }
        for (int order = 0; order <= most; order++) {
            double value = 0;
            for (int demand = law.least(); demand < chances.length; demand++) {
                value += chances[demand]
                        * (demand <= order ? stage.next[untouched + order - demand] : beyond[demand - order]);
            }
            later[order] += value;
        }
    }
}
