package dev.leeway.dashboard;

import io.smallrye.mutiny.Multi;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseHeader;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/events")
@Tag(name = "Feeds")
public class EventsResource {
    /** A viewer that falls this far behind is let go, and resumes when it comes back. */
    private static final int BUFFER = 4000;

    /** Proxies close a stream that is quiet for a minute. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(15);

    private final Broadcast broadcast;

    EventsResource(Broadcast broadcast) {
        this.broadcast = broadcast;
    }

    @GET
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @ResponseHeader(name = "X-Accel-Buffering", value = "no")
    @Operation(
            summary = "Stream orders, purchase orders, dispatches, alerts and changes",
            description =
                    "Resume with Last-Event-ID. The event 'ready' ends what was missed; 'reset' says that too much was, so reload.")
    public Multi<OutboundSseEvent> events(
            @QueryParam("timeline") @Nullable String timeline,
            @QueryParam("type") List<String> types,
            @HeaderParam("Last-Event-ID") @Nullable String lastId,
            @Context Sse sse) {
        Predicate<Broadcast.Notice> wants = notice -> (timeline == null || timeline.equals(notice.timeline()))
                && (types.isEmpty() || types.contains(notice.type()));
        Multi<OutboundSseEvent> notices = Multi.createFrom()
                .<Broadcast.Notice>emitter(viewer -> broadcast.join(viewer, lastId, wants, BUFFER / 2), BUFFER)
                .map(notice -> sse.newEventBuilder()
                        .id(notice.id())
                        .name(notice.type())
                        .data(notice.json())
                        .build());
        Multi<OutboundSseEvent> beats = Multi.createFrom()
                .ticks()
                .startingAfter(HEARTBEAT)
                .every(HEARTBEAT)
                .onOverflow()
                .drop()
                .map(_ -> sse.newEventBuilder().comment("alive").build());
        return Multi.createBy()
                .merging()
                .withRequests(16)
                .streams(notices, beats)
                .onFailure()
                .recoverWithCompletion();
    }
}
