package dev.leeway.inventory.heuristic;

import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Shelf;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Aftermaths in closed form, where the oldest sells first.
 *
 * <p>Line all units up, oldest first. Demand and expiry eat into the line from the front, and how far they have come
 * has a law that does not depend on the order at its back. One convolution a period therefore serves every order.
 */
final class Depletion implements Aftermath.Source {
    private final Horizon horizon;
    private final Shelf shelf;

    Depletion(Horizon horizon) {
        this.horizon = horizon;
        this.shelf = horizon.shelf();
    }

    @Override
    public IntFunction<Aftermath> from(int period, int periods, int[] state) {
        int places = shelf.places();
        int[] line = new int[places];
        Arrays.setAll(line, place -> state[place] + (place == 0 ? 0 : line[place - 1]));
        DemandLaw[] sold = new DemandLaw[periods];
        DemandLaw[] gone = new DemandLaw[periods];
        DemandLaw reached = DemandLaw.certain(state[places]);
        for (int k = 0; k < periods; k++) {
            sold[k] = reached.plus(
                    horizon.demand(period + k), horizon.problem().effort().tail());
            int arrived = shelf.backlog() || k >= shelf.leadTime() ? Integer.MAX_VALUE : line[shelf.ages() - 1 + k];
            gone[k] = sold[k].clamped(shelf.expires() && k < places - 1 ? line[k] : 0, arrived);
            reached = gone[k];
        }
        return order -> {
            Aftermath aftermath = Aftermath.over(periods);
            int total = line[places - 1] + order;
            double lostBefore = 0;
            for (int k = shelf.leadTime(); k < periods; k++) {
                if (shelf.expires() && k >= places) {
                    aftermath.lacking()[k] = horizon.demand(period + k).mean()
                            + (shelf.backlog() ? aftermath.lacking()[k - 1] : 0);
                    continue;
                }
                aftermath.held()[k] = shelf.expires() && k == places - 1 ? 0 : gone[k].leftOver(total);
                aftermath.wasted()[k] = sold[k].leftOver(total) - aftermath.held()[k];
                aftermath.lacking()[k] = sold[k].lacking(total) - lostBefore;
                lostBefore = shelf.backlog() ? 0 : sold[k].lacking(total);
            }
            return aftermath;
        };
    }
}
