package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.sailing.Move;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a planner's moves come to. Of two moves of one job or person the later holds. */
final class Overrides {
    /** By job, its vessel. */
    final Map<String, String> vessels = new LinkedHashMap<>();

    final Set<String> skipped = new HashSet<>();
    /** By technician, their job; the latest move last. */
    final LinkedHashMap<String, String> teams = new LinkedHashMap<>();

    /** By technician, the job that they were taken off. */
    final Map<String, String> replaced = new HashMap<>();

    final Set<String> ashore = new HashSet<>();

    Overrides(List<Move> moves) {
        for (Move move : moves) {
            String job = move.job();
            String person = move.technician();
            if (person != null) {
                ashore.remove(person);
                teams.remove(person);
                if (job == null) {
                    ashore.add(person);
                } else {
                    teams.put(person, job);
                }
                replaced.remove(person);
                if (move.replaces() != null && job != null) {
                    replaced.put(move.replaces(), job);
                    teams.remove(move.replaces(), job);
                }
            } else if (job != null) {
                skipped.remove(job);
                vessels.remove(job);
                if (move.vessel() == null) {
                    skipped.add(job);
                } else {
                    vessels.put(job, move.vessel());
                }
            }
        }
    }

    boolean movesJobs() {
        return !vessels.isEmpty() || !skipped.isEmpty();
    }
}
