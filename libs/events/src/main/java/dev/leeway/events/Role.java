package dev.leeway.events;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.Locale;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** What a caller may do. A viewer reads, a producer sends events, and a planner does both and decides. */
public enum Role {
    VIEWER,
    PRODUCER,
    PLANNER;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The owner's token is the planner's. The others are derived from it, and do not give it away. */
    public String token(String ownerToken) {
        if (this == PLANNER) {
            return ownerToken;
        }
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(ownerToken.getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
            return HexFormat.of().formatHex(mac.doFinal(id().getBytes(StandardCharsets.UTF_8)), 0, 24);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
