package dev.leeway.offshore.internal.sailing;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.internal.Hours;
import org.jspecify.annotations.Nullable;

/** How a vessel at sea gets its teams back, if they stop work at once. */
final class Recovery {
    private static final Window ANY_TIME = new Window(0, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    private Recovery() {}

    static @Nullable Trip asPlanned(Morning morning, int boat) {
        int[] stops = morning.stopsAhead(boat).stream()
                .mapToInt(morning::stopOf)
                .filter(stop -> stop >= 0 && morning.jobs.get(stop >> 1).isOut())
                .toArray();
        return Trip.of(morning, boat, ANY_TIME, stops, new double[stops.length]);
    }

    /** The order that was planned, with any stop moved that brings it home sooner. */
    static Trip quickest(Morning morning, int boat) {
        Trip best = asPlanned(morning, boat);
        if (best == null) {
            throw new BadInputException(
                    morning.boats.get(boat).name,
                    "its trip breaks the farm's rules as they now are, so it cannot be planned again at sea",
                    "Change the farm's tasks and vessels back until it has returned");
        }
        int stops = best.stops.length;
        for (int move = 0; move < stops * stops; move++) {
            Trip other = best.moved(move / stops, move % stops);
            if (other != null && other.back < best.back - Hours.SLACK) {
                best = other;
                move = -1;
            }
        }
        return best;
    }
}
