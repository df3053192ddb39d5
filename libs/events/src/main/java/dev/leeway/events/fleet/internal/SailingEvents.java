package dev.leeway.events.fleet.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.events.fleet.FarmEvent;
import dev.leeway.events.internal.Packed;
import dev.leeway.offshore.internal.Outputs;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.SailingPlan;
import java.time.Instant;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What passes between the scheduler and the optimiser for a sailing plan. The request has a form of Leeway's own. */
@SuppressWarnings("ArrayRecordComponent") // It is only ever unpacked.
public final class SailingEvents {
    private SailingEvents() {}

    /** {@code fingerprint} tells one shift's requests apart. */
    public record Wanted(String timeline, String farm, Instant shift, String fingerprint, byte[] request)
            implements FarmEvent {
        public static Wanted of(String timeline, String farm, Outputs.SailingWanted wanted) {
            return new Wanted(
                    timeline, farm, wanted.shift(), wanted.fingerprint(), Packed.of(Stream.of(wanted.request())));
        }

        public SailingRequest unpacked() {
            return Packed.read(request, SailingRequest.class).getFirst();
        }

        public Planned answered(SailingPlan plan) {
            return new Planned(timeline, farm, shift, fingerprint, plan, null);
        }

        public Planned failed(String reason) {
            return new Planned(timeline, farm, shift, fingerprint, null, reason);
        }
    }

    public record Planned(
            String timeline,
            String farm,
            Instant shift,
            String fingerprint,
            @Nullable SailingPlan plan,
            @Nullable String failure)
            implements FarmEvent {
        public Planned {
            if ((plan == null) == (failure == null)) {
                throw new BadInputException("An answer has either a 'plan' or a 'failure'. Give one of the two.");
            }
        }
    }
}
