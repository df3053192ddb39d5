package dev.leeway.system;

import dev.leeway.events.Json;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** Stands in for an OIDC provider: the test stack trusts the tokens that this key signs. */
final class Identities {
    static final KeyPair TRUSTED = newKey();
    static final String AUDIENCE = "leeway";

    private Identities() {}

    static Map<String, String> settings() {
        return Map.of(
                "QUARKUS_OIDC_TENANT_ENABLED",
                "true",
                "QUARKUS_OIDC_TOKEN_AUDIENCE",
                AUDIENCE,
                "QUARKUS_OIDC_PUBLIC_KEY",
                Base64.getEncoder().encodeToString(TRUSTED.getPublic().getEncoded()));
    }

    static KeyPair newKey() {
        try {
            return KeyPairGenerator.getInstance("RSA").generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    static String token(KeyPair key, String audience, String user, String role, Duration life)
            throws GeneralSecurityException {
        long now = Instant.now().getEpochSecond();
        String signed = encode(Json.bytes(Map.of("alg", "RS256", "typ", "JWT"))) + "."
                + encode(Json.bytes(Map.of(
                        "sub",
                        user,
                        "preferred_username",
                        user,
                        "aud",
                        audience,
                        "groups",
                        List.of(role),
                        "iat",
                        now - 7200,
                        "exp",
                        now + life.toSeconds())));
        Signature signature = Signature.getInstance("SHA256withRSA");
        signature.initSign(key.getPrivate());
        signature.update(signed.getBytes(StandardCharsets.US_ASCII));
        return signed + "." + encode(signature.sign());
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
