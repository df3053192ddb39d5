package dev.leeway.messaging.service;

import dev.leeway.events.Json;
import dev.leeway.events.Role;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Admits the bearer of the owner's token, or of a weaker one derived from it. Any other token is left to OIDC. */
@ApplicationScoped
public class LocalTokens implements HttpAuthenticationMechanism {
    private static final String BEARER = "Bearer ";

    private final Map<Role, byte[]> tokens = new EnumMap<>(Role.class);

    LocalTokens(@ConfigProperty(name = "leeway.token") Optional<String> ownerToken) {
        ownerToken.ifPresent(owner -> {
            for (Role role : Role.values()) {
                tokens.put(role, role.token(owner).getBytes(StandardCharsets.UTF_8));
            }
        });
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext request, IdentityProviderManager providers) {
        String header = request.request().getHeader("Authorization");
        if (header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            byte[] given = header.substring(BEARER.length()).strip().getBytes(StandardCharsets.UTF_8);
            for (var token : tokens.entrySet()) {
                if (MessageDigest.isEqual(given, token.getValue())) {
                    return Uni.createFrom()
                            .item(QuarkusSecurityIdentity.builder()
                                    .setPrincipal(
                                            new QuarkusPrincipal(token.getKey().id()))
                                    .addRole(token.getKey().id())
                                    .build());
                }
            }
        }
        return Uni.createFrom().nullItem();
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext request) {
        return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"));
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext request) {
        request.response().putHeader("WWW-Authenticate", "Bearer");
        refuse(request, 401, "Unauthorized", "The token is missing or wrong. Send 'Authorization: Bearer TOKEN'.");
        return Uni.createFrom().item(true);
    }

    void explainForbidden(@Observes Router router) {
        router.route().order(-1).failureHandler(request -> {
            if (request.failure() instanceof ForbiddenException) {
                refuse(request, 403, "Forbidden", "The token's role does not allow this. Use a planner's.");
            } else {
                request.next();
            }
        });
    }

    private static void refuse(RoutingContext request, int status, String title, String detail) {
        request.response()
                .setStatusCode(status)
                .putHeader("Content-Type", "application/problem+json")
                .end(Json.text(Map.of("type", "about:blank", "title", title, "status", status, "detail", detail)));
    }

    /** Ahead of OIDC, which would refuse a token that is not its own. */
    @Override
    public int getPriority() {
        return DEFAULT_PRIORITY + 100;
    }
}
