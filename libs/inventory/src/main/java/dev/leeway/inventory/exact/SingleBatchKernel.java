package dev.leeway.inventory.exact;

import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.horizon.Shelf;
import java.util.function.IntToDoubleFunction;

/**
 * The states that have one batch after an order that arrives at once: those in debt, and all states of goods that last
 * one period or for ever; also, with any lead time, those whose position suffices. Only the level ordered up to matters, so each level is costed once, and each state takes the
 * cheapest in a window that slides with it.
 */
final class SingleBatchKernel {
    private final Stage stage;
    private final int debt;
    private final int highest;

    SingleBatchKernel(Stage stage) {
        this.stage = stage;
        debt = stage.space.extent().debt();
        highest = stage.shelf.ages() == 1 ? stage.space.extent().caps()[0] : -1;
    }

    void run() {
        if (highest < -debt) {
            return;
        }
        double[] levels = costLevels(top(highest));
        int pack = stage.terms.packSize();
        int[] window = new int[levels.length];
        for (int lowest = -debt; lowest < -debt + pack && lowest <= highest; lowest++) {
            int head = 0;
            int tail = 0;
            int offered = lowest + stage.terms.smallest();
            for (int stock = lowest; stock <= highest; stock += pack) {
                for (; offered <= top(stock); offered += pack) {
                    while (tail > head && levels[offered + debt] < levels[window[tail - 1] + debt] - Stage.TIE) {
                        tail--;
                    }
                    window[tail++] = offered;
                }
                while (head < tail && window[head] < stock + stage.terms.smallest()) {
                    head++;
                }
                double staying = levels[stock + debt];
                double ordering = head < tail ? levels[window[head] + debt] + stage.costs.order() : staying;
                boolean orders = ordering < staying - Stage.TIE;
                stage.record(
                        stock + debt,
                        orders ? window[head] - stock : 0,
                        (orders ? ordering : staying) - stage.costs.unit() * stock);
            }
        }
    }

    /** Never falls as the stock rises. */
    private int top(int stock) {
        return stock + stage.mostOrder(stock);
    }

    private double[] costLevels(int top) {
        Shelf shelf = stage.shelf;
        DemandLaw law = stage.law;
        // Where nothing is ever carried over, every demand leads to the same state.
        double[] chances = stage.next.length == 1 ? new double[] {1} : law.chances();
        boolean allExpires = shelf.expires() && shelf.ages() == 1;
        int mostKept = allExpires ? 0 : top;
        IntToDoubleFunction onArrival = stage.costOnArrival();
        double[] levels = new double[debt + top + 1];
        for (int level = -debt; level <= top; level++) {
            double later = 0;
            for (int i = 0; i < chances.length; i++) {
                later += chances[i] * stage.next[debt + Math.max(-debt, Math.min(mostKept, level - law.least() - i))];
            }
            double waste = allExpires ? (stage.costs.waste() - stage.costs.holding()) * law.leftOver(level) : 0;
            levels[level + debt] = stage.costs.unit() * level + onArrival.applyAsDouble(level) + waste + later;
        }
        return levels;
    }
}
