package dev.leeway.dashboard;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.events.Json;
import dev.leeway.events.Payload;
import dev.leeway.events.fleet.internal.SailingOutcome;
import dev.leeway.offshore.sailing.SailingPlan;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/**
 * The answer to an action that bears on a farm's sailing plan. A check tells what would come of it.
 *
 * @param message what took effect
 * @param fact by which it is corrected or withdrawn; null if it is no fact, or was not kept
 * @param opened the ids of work orders, as are {@code changed} and {@code closed}
 * @param plan the latest shift's, after it
 */
public record SailingReceipt(
        int events,
        boolean applied,
        List<String> warnings,
        String message,
        @Nullable UUID fact,
        List<String> opened,
        List<String> changed,
        List<String> closed,
        @Nullable SailingPlan plan) {

    /** The scheduler drafts a plan before it answers. */
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    private static final SailingOutcome UNHEARD = new SailingOutcome(
            "It is stored, but has not taken effect yet. Look at the farm again shortly.",
            null,
            List.of(),
            List.of(),
            List.of(),
            null);

    static RestResponse<SailingReceipt> of(Intake intake, Payload action) {
        return of(intake, action, action, List.of());
    }

    /** {@code doubts} are those of reading its file. */
    static RestResponse<SailingReceipt> of(Intake intake, Payload action, Object body, List<String> doubts) {
        Map<String, JsonNode> answers = new HashMap<>();
        RestResponse<Intake.Receipt> response = intake.applyAtScheduler(action, body, PATIENCE, answers);
        Intake.Receipt receipt = response.getEntity();
        JsonNode answer = answers.get(action.site());
        SailingOutcome outcome = answer == null ? UNHEARD : Json.read(answer, SailingOutcome.class);
        return RestResponse.status(
                response.getStatusInfo(),
                new SailingReceipt(
                        receipt.events(),
                        receipt.applied(),
                        Stream.concat(doubts.stream(), receipt.warnings().stream())
                                .toList(),
                        outcome.message(),
                        outcome.fact(),
                        outcome.opened(),
                        outcome.changed(),
                        outcome.closed(),
                        outcome.plan()));
    }
}
