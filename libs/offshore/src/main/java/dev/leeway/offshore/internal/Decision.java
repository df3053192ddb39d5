package dev.leeway.offshore.internal;

import dev.leeway.offshore.desk.Dispatch;
import java.util.List;

/**
 * The dispatch in force, and how it came about.
 *
 * @param conditions that it was decided on; the books take their income from these
 * @param proposed the visits of the last draft, before any override
 * @param held vessels that a planner keeps in harbour
 * @param skipped jobs that a planner has left out
 * @param changed vessels whose trips a planner has changed, which planning the rest again leaves alone
 */
public record Decision(
        Dispatch dispatch,
        Conditions conditions,
        List<Assignment> proposed,
        List<String> held,
        List<String> skipped,
        List<String> changed) {

    static Decision drafted(Dispatch dispatch, Conditions conditions, List<String> held) {
        return new Decision(dispatch, conditions, Assignment.of(dispatch), held, List.of(), List.of());
    }

    Decision withoutForecast() {
        return new Decision(dispatch, conditions.withoutForecast(), proposed, held, skipped, changed);
    }
}
