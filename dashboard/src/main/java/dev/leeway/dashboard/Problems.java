package dev.leeway.dashboard;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.leeway.core.BadInputException;
import dev.leeway.events.Json;
import dev.leeway.messaging.service.DeadLetters;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.apache.kafka.common.KafkaException;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns every fault into a {@link Problem}. */
@Singleton
public class Problems {
    @ServerExceptionMapper
    public Response mismatch(MismatchedInputException fault) {
        return any(fault);
    }

    @ServerExceptionMapper
    public Response any(Exception fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof com.fasterxml.jackson.core.exc.StreamConstraintsException) {
                return Problem.of(
                                413,
                                "The JSON is too long or too deep. Send at most " + (JsonBodies.LONGEST >> 20)
                                        + " MB at a time.")
                        .response();
            }
        }
        return switch (fault) {
            case BadInputException refusal ->
                Problem.of(Problem.UNPROCESSABLE, Wording.forRefusal(String.valueOf(refusal.getMessage())))
                        .response();
            case JsonProcessingException json ->
                Problem.of(400, String.valueOf(Json.explain(json).getMessage())).response();
            case WebApplicationException web when web.getCause() instanceof JsonProcessingException json -> any(json);
            case WebApplicationException web when web.getResponse().hasEntity() -> web.getResponse();
            case WebApplicationException web ->
                Problem.of(
                                web.getResponse().getStatus(),
                                "The route, its method, its content type or a parameter is wrong. See /q/openapi.")
                        .response();
            case KafkaException _ ->
                Problem.of(503, "Kafka cannot be reached. Send the request again with the same Idempotency-Key.")
                        .response();
            default -> Problem.of(500, DeadLetters.reason(fault)).response();
        };
    }
}
