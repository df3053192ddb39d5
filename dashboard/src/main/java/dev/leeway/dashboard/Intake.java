package dev.leeway.dashboard;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.leeway.core.BadInputException;
import dev.leeway.events.Amounts;
import dev.leeway.events.Event;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.Payload;
import dev.leeway.events.internal.BrokenText;
import dev.leeway.messaging.client.Lag;
import dev.leeway.messaging.client.Sender;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Puts the API's writes into Kafka. It answers only once they are durable, and refuses them while the services are far behind. */
@Singleton
public class Intake {
    private static final Logger LOG = Logger.getLogger(Intake.class);
    private static final int MOST_AT_ONCE = 16;
    private static final int MOST_EVENTS = 10_000;

    /** More events than this are tried beforehand only if the caller asks. */
    private static final int MOST_TRIED_UNASKED = 100;

    private static final Duration FOR_EACH_LINE = Duration.ofMillis(25);

    private final Semaphore room = new Semaphore(MOST_AT_ONCE);
    private final LoadingCache<String, Long> lags;
    private final Sender sender;
    private final Trials trials;
    private final Outcomes outcomes;
    private final WriteOptions options;
    private final HttpServerRequest request;
    private final SecurityIdentity caller;
    private final long longestQueue;

    /**
     * @param applied false for a check, and while the events are durable but not yet known to have taken effect
     * @param warnings what is doubtful, and what is dropped or replaced
     */
    public record Receipt(int events, boolean applied, List<String> warnings) {
        public Receipt(int events, boolean applied) {
            this(events, applied, List.of());
        }
    }

    Intake(
            Sender sender,
            Lag lag,
            Trials trials,
            Outcomes outcomes,
            WriteOptions options,
            HttpServerRequest request,
            SecurityIdentity caller,
            @ConfigProperty(name = "leeway.longest-queue", defaultValue = "200000") long longestQueue) {
        this.sender = sender;
        this.trials = trials;
        this.outcomes = outcomes;
        this.options = options;
        this.request = request;
        this.caller = caller;
        this.longestQueue = longestQueue;
        this.lags = Caffeine.newBuilder()
                .refreshAfterWrite(Duration.ofSeconds(1))
                .expireAfterWrite(Duration.ofSeconds(10))
                .build(lag::of);
    }

    long lagOf(String service) {
        return lags.get(service);
    }

    /** Who is calling. A shared token names nobody, so the caller may say who they are. */
    String caller(@Nullable String signature) {
        String principal = caller.getPrincipal().getName();
        return signature == null || signature.isBlank() ? principal : signature.strip() + " (" + principal + ")";
    }

    /** Who gives a review: the name in its body, or else the one in the address. */
    String reviewer(@Nullable String by) {
        return caller(Forms.isGiven(by) ? by : options.signature());
    }

    /** The same for a repeat of this request with its Idempotency-Key, and new for any other. */
    UUID requestId(Object body) {
        String key = request.getHeader("Idempotency-Key");
        return key == null
                ? UUID.randomUUID()
                : UUID.nameUUIDFromBytes(Json.bytes(
                        List.of(caller(null), key, request.method().name(), options.uriWithoutCheck(), body)));
    }

    /** For feeds. An event that turns out to be impossible becomes a dead letter, unless the caller waits. */
    RestResponse<Receipt> accept(String service, @Nullable List<? extends Payload> payloads) {
        if (payloads == null || payloads.stream().anyMatch(Objects::isNull)) {
            throw new BadInputException("The body is no array of events. Send [{...}, {...}].");
        }
        Amounts.require("the number of events", payloads.size(), 0, MOST_EVENTS);
        if (options.waits()) {
            return apply(service, payloads, payloads);
        }
        send(service, events(payloads, requestId(payloads)));
        return RestResponse.status(RestResponse.Status.ACCEPTED, new Receipt(payloads.size(), false));
    }

    /**
     * For a person's actions: waits a little to hear whether the services have taken them, or why not. With
     * {@code check=true} they are only tried.
     */
    RestResponse<Receipt> apply(String service, List<? extends Payload> payloads, Object body) {
        return apply(service, payloads, body, Outcomes.PATIENCE, new HashMap<>());
    }

    /**
     * For an action on a purchase order. What the scheduler takes of it no other service can refuse, so it is tried beforehand
     * only if it has several parts, of which all or none are to be sent.
     */
    RestResponse<Receipt> applyToOrder(
            List<? extends Payload> payloads, Object body, int lines, Map<String, JsonNode> answers) {
        Duration patience = Outcomes.PATIENCE.plus(FOR_EACH_LINE.multipliedBy(lines));
        return apply(Lag.SCHEDULER, payloads, body, patience, answers, events -> {
            try {
                if (events.size() > 1) {
                    check(Lag.SCHEDULER, events, new HashMap<>());
                }
            } catch (WebApplicationException away) {
                LOG.debug("The scheduler is away, so the events wait for it in Kafka untried", away);
            }
            return Map.of();
        });
    }

    /** For an action that only the scheduler can refuse, so that it need not be tried beforehand. */
    RestResponse<Receipt> applyAtScheduler(
            Payload action, Object body, Duration patience, Map<String, JsonNode> answers) {
        return apply(Lag.SCHEDULER, List.of(action), body, patience, answers, _ -> Map.of());
    }

    /** Waits so long for each service, and puts what the sites answer into {@code answers}, by site. */
    RestResponse<Receipt> apply(
            String service,
            List<? extends Payload> payloads,
            Object body,
            Duration patience,
            Map<String, JsonNode> answers) {
        return apply(service, payloads, body, patience, answers, events -> refusedLater(service, events));
    }

    /** {@code trial} says by site why some events must not be sent. */
    private RestResponse<Receipt> apply(
            String service,
            List<? extends Payload> payloads,
            Object body,
            Duration patience,
            Map<String, JsonNode> answers,
            Function<List<Event>, Map<String, String>> trial) {
        BrokenText.refuse(Json.tree(body));
        String author = Names.author(WriteOptions.BY, caller(options.signature()));
        List<Event> events = events(payloads, requestId(body)).stream()
                .map(event -> event.by(author))
                .toList();
        requireRoom(service);
        if (options.isCheck()) {
            return RestResponse.ok(check(service, events, answers));
        }
        Map<String, String> doomed = trial.apply(events);
        List<Event> sent = events.stream()
                .filter(event -> !doomed.containsKey(event.payload().site()))
                .toList();
        outcomes.forget(sent);
        send(service, sent);
        Receipt receipt = outcomes.await(service, sent, patience, answers);
        if (!doomed.isEmpty()) {
            var first = doomed.entrySet().iterator().next();
            throw new BadInputException(first.getValue() + (events.size() == 1 ? "" : leftOut(doomed.keySet(), sent)));
        }
        return RestResponse.status(receipt.applied() ? RestResponse.Status.OK : RestResponse.Status.ACCEPTED, receipt);
    }

    private static String leftOut(Set<String> sites, List<Event> sent) {
        return " Nothing was changed for " + String.join(", ", sites) + "."
                + (sent.isEmpty() ? "" : " The rest of the request takes effect.");
    }

    private Receipt check(String service, List<Event> events, Map<String, JsonNode> answers) {
        Trials.Verdict verdict = trials.of(service, events);
        answers.putAll(verdict.answers());
        if (verdict.refusals().isEmpty()) {
            return new Receipt(events.size(), false, verdict.warnings());
        }
        Trials.Refusal first = verdict.refusals().getFirst();
        throw new BadInputException(
                first.reason() + (events.size() == 1 ? "" : " That is about " + Names.label(first.site()) + "."));
    }

    /**
     * By site, why a later service would refuse what the first one takes, which would leave the two at odds. What the
     * first one refuses is left to it, since it may by then have taken events that are still on their way.
     */
    private Map<String, String> refusedLater(String service, List<Event> events) {
        Map<String, String> reasons = new LinkedHashMap<>();
        if (events.size() > MOST_TRIED_UNASKED
                || events.stream().noneMatch(event -> event.payload().timeline().equals(Names.LIVE))) {
            return reasons;
        }
        try {
            trials.of(service, events).refusals().stream()
                    .filter(Trials.Refusal::later)
                    .forEach(refusal -> reasons.putIfAbsent(refusal.site(), refusal.reason()));
        } catch (WebApplicationException away) {
            LOG.debug("A service is away, so the events wait for it in Kafka untried", away);
        }
        return reasons;
    }

    void send(String service, List<Event> events) {
        requireRoom(service);
        if (!room.tryAcquire()) {
            throw overloaded(service);
        }
        try {
            sender.sendAll(events);
        } finally {
            room.release();
        }
    }

    void requireRoom(String service) {
        if (lagOf(service) > longestQueue) {
            throw overloaded(service);
        }
    }

    private static WebApplicationException overloaded(String service) {
        return Problem.thrown(
                429,
                service + " has more than it can take just now. Send it again shortly, with the same Idempotency-Key.");
    }

    private static List<Event> events(List<? extends Payload> payloads, UUID request) {
        return IntStream.range(0, payloads.size())
                .mapToObj(i -> Event.of(payloads.get(i), request, i))
                .toList();
    }
}
