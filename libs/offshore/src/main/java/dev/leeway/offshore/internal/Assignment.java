package dev.leeway.offshore.internal;

import dev.leeway.offshore.desk.Dispatch;
import java.util.List;

/** A job on a vessel's trip. */
public record Assignment(String vessel, String job) {

    static List<Assignment> of(Dispatch dispatch) {
        return dispatch.trips().stream()
                .flatMap(trip -> trip.visits().stream().map(visit -> new Assignment(trip.vessel(), visit.job())))
                .toList();
    }
}
