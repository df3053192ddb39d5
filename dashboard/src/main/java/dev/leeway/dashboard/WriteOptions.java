package dev.leeway.dashboard;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Names;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/** The query parameters that all of a person's actions share. */
@Singleton
public class WriteOptions {
    static final String CHECK = "check";
    static final String WAIT = "wait";
    static final String BY = "by";

    private static final Pattern FEEDS = Pattern.compile("/api/v1/(sales|readings|forecasts|failures)/?");
    private static final Pattern ACTIONS = Pattern.compile("/api/v1/((live|reports)/.*|timelines/[^/]+/pace/?)");

    private final HttpServerRequest request;

    WriteOptions(HttpServerRequest request) {
        this.request = request;
    }

    static boolean isFeed(String path) {
        return FEEDS.matcher(path).matches();
    }

    static boolean canBeTried(String path) {
        return isFeed(path) || ACTIONS.matcher(path).matches();
    }

    /** A route that passed over {@code check} would do for good what the caller only meant to try. */
    @ServerRequestFilter
    public void refuseWhatCannotBeTried(ContainerRequestContext context) {
        if (!context.getMethod().equals("GET")
                && isCheck()
                && !canBeTried(context.getUriInfo().getPath())) {
            throw new BadInputException(CHECK, "this route cannot be tried out, and nothing was done", "Leave it out");
        }
    }

    boolean isCheck() {
        return flag(CHECK);
    }

    boolean waits() {
        return flag(WAIT) || isCheck();
    }

    @Nullable
    String signature() {
        return Names.author(BY, request.getParam(BY));
    }

    /** The same for a request and for its check, so that both name the same events. */
    String uriWithoutCheck() {
        String query = Stream.of(Objects.requireNonNullElse(request.query(), "").split("&", -1))
                .filter(parameter -> !parameter.startsWith(CHECK + "="))
                .collect(Collectors.joining("&"));
        return request.path() + (query.isEmpty() ? "" : "?" + query);
    }

    private boolean flag(String name) {
        String value = request.getParam(name);
        if (value != null && !value.equals("true") && !value.equals("false")) {
            throw new BadInputException(name, "'" + value + "' cannot be read", "Give true or false");
        }
        return "true".equals(value);
    }
}
