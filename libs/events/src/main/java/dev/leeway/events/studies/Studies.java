package dev.leeway.events.studies;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.core.BadInputException;
import dev.leeway.core.Default;
import dev.leeway.events.Names;
import dev.leeway.events.Payload;
import dev.leeway.inventory.Item;
import dev.leeway.planning.fleet.BoundRequest;
import dev.leeway.planning.fleet.BudgetRequest;
import dev.leeway.planning.fleet.StudyRequest;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A study is a timeline of its own, with one site. */
public final class Studies {
    private Studies() {}

    public interface StudyEvent extends Payload {
        @Override
        default String site() {
            return Names.study(timeline());
        }
    }

    /** It goes to the optimiser, which works on it, and to the scheduler, which keeps it. Exactly one request is set. */
    public record Requested(
            String timeline,
            String title,
            String by,
            @Nullable BoundRequest bound,
            @Nullable StudyRequest fleet,
            @Nullable MethodsRequest comparison,
            @Default("[]") List<String> files,
            @Nullable BudgetRequest budget)
            implements StudyEvent {
        public Requested {
            if (Stream.of(bound, fleet, comparison, budget)
                            .filter(Objects::nonNull)
                            .count()
                    != 1) {
                throw new BadInputException(
                        "A study needs exactly one of 'bound', 'fleet', 'comparison' and 'budget'.");
            }
        }

        public Requested(
                String timeline,
                String title,
                String by,
                @Nullable BoundRequest bound,
                @Nullable StudyRequest fleet,
                @Nullable MethodsRequest comparison) {
            this(timeline, title, by, bound, fleet, comparison, List.of());
        }

        public Requested(
                String timeline,
                String title,
                String by,
                @Nullable BoundRequest bound,
                @Nullable StudyRequest fleet,
                @Nullable MethodsRequest comparison,
                List<String> files) {
            this(timeline, title, by, bound, fleet, comparison, files, null);
        }

        public static Requested of(String timeline, String by, BudgetRequest budget) {
            return new Requested(
                    timeline, "Budget for " + budget.farm().name(), by, null, null, null, List.of(), budget);
        }

        /** With the names of the files that it was made from. */
        public Requested from(List<String> names) {
            return new Requested(timeline, title, by, bound, fleet, comparison, names, budget);
        }

        public String kind() {
            return bound != null ? "bound" : fleet != null ? "fleet" : budget != null ? "budget" : "comparison";
        }
    }

    /** An item with its own demand, and the date of its first period. */
    public record MethodsRequest(Item item, LocalDate firstDay) {}

    public record Cancelled(String timeline) implements StudyEvent {}

    public record Progressed(String timeline, long done, long total) implements StudyEvent {}

    /** {@code result} is what the command of the same name works out, or null beside a {@code failure}. */
    public record Ended(
            String timeline,
            @Nullable JsonNode result,
            @Nullable String failure) implements StudyEvent {}
}
