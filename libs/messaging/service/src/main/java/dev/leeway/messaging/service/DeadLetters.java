package dev.leeway.messaging.service;

import dev.leeway.core.BadInputException;
import dev.leeway.events.DeadLetter;
import dev.leeway.events.Event;
import dev.leeway.events.Names;
import dev.leeway.events.Payload;
import dev.leeway.messaging.client.Wire;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Wraps what a service cannot use, so that it blocks nothing and can be resent. */
@Singleton
public class DeadLetters {
    private static final Logger LOG = Logger.getLogger(DeadLetters.class);

    private final String service;
    private final MeterRegistry metrics;

    DeadLetters(@ConfigProperty(name = "quarkus.application.name") String service, MeterRegistry metrics) {
        this.service = service;
        this.metrics = metrics;
    }

    /** {@code payload} is null where the record could not be decoded. */
    public Event of(ConsumerRecord<String, byte[]> record, @Nullable Payload payload, RuntimeException fault) {
        return of(record, payload, (Throwable) fault);
    }

    /** The same for any fault. */
    public Event of(ConsumerRecord<String, byte[]> record, @Nullable Payload payload, Throwable fault) {
        metrics.counter("leeway.dead.letters", "topic", record.topic()).increment();
        var letter = new DeadLetter(
                payload == null ? DeadLetter.UNKNOWN : payload.timeline(),
                payload == null ? DeadLetter.UNKNOWN : payload.site(),
                service,
                Wire.origin(record),
                Instant.now(),
                reason(fault),
                record.key(),
                Wire.headers(record),
                record.value() == null ? new byte[0] : record.value());
        return Event.of(letter, letter.origin());
    }

    /** For a site that could not do what its clock asked. There is no event to resend; its service tries again. */
    public Event ofWaking(String timeline, String site, Throwable fault, Object identity) {
        metrics.counter("leeway.dead.letters", "topic", DeadLetter.CLOCK).increment();
        var letter = new DeadLetter(
                timeline,
                site,
                service,
                DeadLetter.CLOCK + "/" + identity,
                Instant.now(),
                "What was due at this time could not be done, and is tried again every minute. " + reason(fault),
                Names.key(timeline, site),
                Map.of(),
                new byte[0]);
        return Event.of(letter, letter.origin());
    }

    /** The sentence for a user. A fault that is not the input's is logged whole. */
    public static String reason(Throwable fault) {
        if (fault instanceof BadInputException) {
            return String.valueOf(fault.getMessage());
        }
        LOG.error("A fault in Leeway itself", fault);
        return "A fault in Leeway itself: " + fault + ". The service's log has the details.";
    }
}
