package dev.leeway.inventory.exact;

import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.horizon.Shelf;
import java.util.Arrays;

/**
 * The states with stock, where the oldest sells first.
 *
 * <p>A period removes max(demand, oldest batch) units from the front of the shelf. So states that differ only in how
 * their two oldest batches split one sum, a family, reach the same states for every demand above the oldest batch.
 * Taking a family from its largest oldest batch down, each state adds one term to a running sum, and demand drops out
 * of the complexity. The demand that empties the shelf is summed once for each size of shelf, by a like recursion.
 */
final class FifoKernel {
    private final Stage stage;
    private final Shelf shelf;
    private final DemandLaw law;
    private final int[] caps;
    private final double[] sum;
    /** Whether demand beyond the stock on hand comes out of the order: at once, or as backlog in the next period. */
    private final boolean spills;

    private final double[][] spilt;

    FifoKernel(Stage stage) {
        this.stage = stage;
        shelf = stage.shelf;
        law = stage.law;
        caps = stage.space.extent().caps();
        sum = stage.newRow();
        spills = shelf.leadTime() == 0 || (shelf.leadTime() == 1 && shelf.backlog());
        spilt = spills ? spillByStock() : new double[0][];
    }

    void run() {
        int ceiling = stage.space.extent().ceiling();
        int secondCap = caps.length > 1 ? caps[1] : 0;
        stage.space.forEachStocked(2, state -> {
            int rest = shelf.position(state);
            for (int pair = 0; pair <= Math.min(caps[0] + secondCap, ceiling - rest); pair++) {
                family(state, pair, Math.max(0, pair - secondCap), stage.mostOrder(rest + pair));
            }
        });
    }

    private void family(int[] state, int pair, int fewestOld, int most) {
        int mostOld = Math.min(pair, caps[0]);
        state[0] = mostOld;
        state[1] = pair - mostOld;
        int onHand = shelf.available(state, 0);
        startSum(state, onHand, most);
        for (int demand = Math.min(onHand, law.most()); demand > mostOld && demand >= law.least(); demand--) {
            stage.add(sum, most, law.chance(demand), stage.rowAfter(state, demand));
        }
        double common = shelf.leadTime() == 0 ? 0 : stage.costWithoutWaste(onHand);
        double wasteRate = stage.costs.waste() - stage.costs.holding();
        for (int old = mostOld; old >= fewestOld; old--) {
            state[0] = old;
            state[1] = pair - old;
            choose(state, stage.rowAfter(state, 0), most, common + wasteRate * law.leftOver(old));
        }
    }

    /** Begins the running sum with the order's price and the demands above the stock on hand. */
    private void startSum(int[] state, int onHand, int most) {
        if (spills && onHand < spilt.length) {
            System.arraycopy(spilt[onHand], 0, sum, 0, most + 1);
        } else if (spills) {
            Arrays.fill(sum, 0, most + 1, 0);
        } else {
            Arrays.fill(sum, 0, most + 1, 0);
            int last = shelf.backlog() ? law.most() : Math.min(law.most(), onHand + 1);
            for (int demand = onHand + 1; demand <= last; demand++) {
                double chance = demand == last ? 1 - law.atMost(demand - 1) : law.chance(demand);
                stage.add(sum, most, chance, stage.rowAfter(state, demand));
            }
        }
        for (int order = 0; order <= most; order++) {
            sum[order] +=
                    stage.costs.unit() * order + (shelf.leadTime() == 0 ? stage.costWithoutWaste(onHand + order) : 0);
        }
    }

    /** The hot loop: picks a state's order and adds its term to the running sum, from one row of next states. */
    private void choose(int[] state, int row, int most, double common) {
        double[] next = stage.next;
        double covered = law.atMost(state[0]);
        double chance = law.chance(state[0]);
        double best = sum[0] + covered * next[row] - stage.costs.order();
        sum[0] += chance * next[row];
        int chosen = 0;
        int pack = stage.terms.packSize();
        for (int order = stage.terms.smallest(); order <= most; order += pack) {
            double later = next[row + order];
            double value = sum[order] + covered * later;
            sum[order] += chance * later;
            if (value < best - Stage.TIE) {
                best = value;
                chosen = order;
            }
        }
        stage.record(stage.space.index(state), chosen, best + stage.costs.order() + common);
    }

    /** Entry [a][q]: the sum, over demands above a stock of a, of their chance times the value of what is left of q. */
    private double[][] spillByStock() {
        int debt = stage.space.extent().debt();
        int most = stage.mostOrder(0);
        int stocks = (int)
                Math.min(law.most(), 1 + Arrays.stream(caps).asLongStream().sum());
        double[][] table = new double[stocks][];
        double[] running = new double[debt + most + 1];
        for (int stock = law.most() - 1; stock >= 0; stock--) {
            double chance = law.chance(stock + 1);
            for (int i = running.length - 1; i > 0; i--) {
                running[i] = chance * stage.next[i - 1] + running[i - 1];
            }
            running[0] += chance * stage.next[0];
            if (stock < stocks) {
                table[stock] = Arrays.copyOfRange(running, debt, running.length);
            }
        }
        return table;
    }
}
