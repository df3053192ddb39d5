package dev.leeway.dashboard;

import dev.leeway.events.Json;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;

/** An error as RFC 9457 writes it. */
public record Problem(String type, String title, int status, String detail) {
    static final String MEDIA_TYPE = "application/problem+json";
    static final int UNPROCESSABLE = 422;

    static Problem of(int status, String detail) {
        Response.Status known = Response.Status.fromStatusCode(status);
        return new Problem(
                "about:blank", known == null ? "Unprocessable Content" : known.getReasonPhrase(), status, detail);
    }

    Response response() {
        Response.ResponseBuilder response =
                Response.status(status).type(MEDIA_TYPE).entity(Json.text(this));
        return (status == 429 || status == 503 ? response.header("Retry-After", 2) : response).build();
    }

    static WebApplicationException thrown(int status, String detail) {
        return new WebApplicationException(detail, of(status, detail).response());
    }
}
