package dev.leeway.dashboard;

import dev.leeway.events.DeadLetter;
import dev.leeway.events.DeadLetterResent.Outcome;
import dev.leeway.messaging.client.Tail;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/dead-letters")
@Tag(name = "System")
public class DeadLettersResource {
    private static final int LONGEST_SHOWN = 16 << 10;

    private final Resender resender;

    /**
     * @param payload is cut short where it is very long; resending without a body sends it whole
     * @param resent what came of resending it, or null if nobody has
     * @param repeats the earlier letter of the same event, if this one came of resending that
     */
    public record Refused(
            long id,
            Instant time,
            String service,
            String topic,
            String timeline,
            String site,
            String reason,
            String payload,
            boolean cutShort,
            @Nullable Outcome resent,
            @Nullable Long repeats) {}

    /** {@code open} counts the events that are still to be mended, each once. */
    public record Letters(@Nullable Long total, int offset, int limit, List<Refused> items, long open) {}

    /** {@code applied} says that the event has taken effect, now or earlier. */
    public record Resent(int events, boolean applied, Outcome outcome) {}

    DeadLettersResource(Resender resender) {
        this.resender = resender;
    }

    @GET
    @Operation(summary = "List the events that could not be used, newest first")
    public Letters list(@BeanParam Paging paging) {
        paging.check();
        Resends resends = resender.outcomes();
        try (Tail tail = resender.tail()) {
            long beginning = tail.beginning();
            long end = tail.end() - paging.offset;
            List<Refused> page = resender.letters(tail, end - paging.limit, end).reversed().entrySet().stream()
                    .map(letter -> shown(letter.getKey(), letter.getValue(), resends))
                    .toList();
            return new Letters(
                    tail.end() - beginning, paging.offset, paging.limit, page, resends.open(beginning, tail.end()));
        }
    }

    @POST
    @Path("{id}/resend")
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Resend an event as it was, or with the repaired JSON in the body. It takes effect at most once")
    public RestResponse<Resent> resend(@PathParam("id") long id, byte @Nullable [] repaired) {
        Outcome outcome = resender.resend(id, repaired == null || repaired.length == 0 ? null : repaired);
        boolean applied = outcome == Outcome.APPLIED || outcome == Outcome.ALREADY_APPLIED;
        return RestResponse.status(
                applied ? RestResponse.Status.OK : RestResponse.Status.ACCEPTED, new Resent(1, applied, outcome));
    }

    private static Refused shown(long id, DeadLetter letter, Resends resends) {
        int length = Math.min(letter.value().length, LONGEST_SHOWN);
        return new Refused(
                id,
                letter.time(),
                letter.service(),
                letter.topic(),
                letter.timeline(),
                letter.site(),
                letter.reason(),
                new String(letter.value(), 0, length, StandardCharsets.UTF_8),
                length < letter.value().length,
                resends.outcome(id).orElse(null),
                resends.first(id) == id ? null : resends.first(id));
    }
}
