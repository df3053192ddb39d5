package dev.leeway.cli.fleet;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.formats.Words;
import dev.leeway.offshore.sailing.Move;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a coordinator fixes by hand in {@code fleet sail}. */
final class SailOverrides {
    /** Those that hold for a plan. Its JSON has them, so that a plan that keeps it has them too. */
    record Standing(List<Move> moves, List<String> held) {
        static final Standing NONE = new Standing(List.of(), List.of());

        Map<String, Object> json() {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("moves", moves.stream().map(Standing::json).toList());
            fields.put("held", held);
            return fields;
        }

        private static Map<String, @Nullable String> json(Move move) {
            Map<String, @Nullable String> fields = new LinkedHashMap<>();
            fields.put("job", move.job());
            fields.put("vessel", move.vessel());
            return fields;
        }
    }

    @Option(names = "--move", paramLabel = "JOB=VESSEL", description = "Put a job on this vessel.")
    private List<String> moved = new ArrayList<>();

    @Option(names = "--skip", split = ",", paramLabel = "JOB", description = "Leave a job out of this shift.")
    private List<String> skipped = new ArrayList<>();

    @Option(names = "--hold", split = ",", paramLabel = "VESSEL", description = "Keep a vessel in for this shift.")
    private List<String> held = new ArrayList<>();

    @Option(
            names = "--release",
            split = ",",
            paramLabel = "NAME",
            description = "Undo the kept plan's move or skip of this job, or its hold of this vessel.")
    private List<String> released = new ArrayList<>();

    /** The moves and skips of this command line. */
    List<Move> moves(List<String> jobs, List<String> vessels) {
        List<Move> moves = new ArrayList<>();
        for (String pair : moved) {
            int sign = pair.lastIndexOf('=');
            if (sign < 0) {
                throw new BadInputException(
                        "--move", Words.quote(pair) + " is not a pair", "Write it as WO7=harbour-ctv-1");
            }
            moves.add(new Move(
                    job("--move", pair.substring(0, sign), jobs),
                    vessel("--move", pair.substring(sign + 1), vessels),
                    null,
                    null));
        }
        skipped.forEach(job -> moves.add(new Move(job("--skip", job, jobs), null, null, null)));
        Map<String, Move> byJob = new HashMap<>();
        for (Move move : moves) {
            Move other = byJob.put(String.valueOf(move.job()), move);
            if (other != null && !other.equals(move)) {
                throw new BadInputException(
                        "--move and --skip", "they have " + other.inWords() + " and " + move.inWords(), "Keep one");
            }
        }
        return moves;
    }

    /** The kept plan's that are neither released nor replaced, and then those of this command line. */
    Standing after(Standing kept, List<String> jobs, List<String> vessels) {
        List<String> fixed = Stream.concat(
                        kept.moves.stream().map(move -> String.valueOf(move.job())), kept.held.stream())
                .toList();
        if (fixed.isEmpty() && !released.isEmpty()) {
            throw new BadInputException(
                    "--release",
                    "no job is moved or skipped and no vessel held",
                    "Give the plan that has it with --keep");
        }
        List<String> freed = released.stream()
                .map(name -> among("--release", name, fixed, "moved, skipped or held in the kept plan"))
                .toList();
        List<Move> own = moves(jobs, vessels);
        return new Standing(
                Stream.concat(
                                kept.moves.stream()
                                        .filter(move -> jobs.contains(move.job()) && !freed.contains(move.job()))
                                        .filter(move -> own.stream()
                                                .noneMatch(later -> Objects.equals(later.job(), move.job()))),
                                own.stream())
                        .distinct()
                        .toList(),
                Stream.concat(
                                kept.held.stream().filter(name -> vessels.contains(name) && !freed.contains(name)),
                                held.stream().map(name -> vessel("--hold", name, vessels)))
                        .distinct()
                        .toList());
    }

    boolean releasesAny() {
        return !released.isEmpty();
    }

    private static String job(String option, String typed, List<String> jobs) {
        return among(option, typed, jobs, "an open work order");
    }

    private static String vessel(String option, String typed, List<String> vessels) {
        return among(option, typed, vessels, "a vessel of the fleet");
    }

    private static String among(String option, String typed, List<String> names, String what) {
        return names.stream()
                .filter(typed.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        option, Words.quote(typed) + " is not " + what, Closest.remedy(typed, names)));
    }
}
