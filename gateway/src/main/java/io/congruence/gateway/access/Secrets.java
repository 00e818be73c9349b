package io.congruence.gateway.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Checks the generated tokens, and issues and checks passes. A pass is an expiry time signed with the user's token
 * (HMAC-SHA256). It stands in for that token in a sign-in address or a cookie, so that the browser never holds the
 * token.
 */
@Singleton
public class Secrets {
    private static final int SHORTEST_TOKEN = 16;

    private final Optional<String> userToken;
    private final String serviceToken;

    /** Where a pass is accepted, and for how many hours. */
    public enum Use {
        ADDRESS(12),
        COOKIE(7 * 24);

        final int hours;

        Use(int hours) {
            this.hours = hours;
        }
    }

    Secrets(AccessSettings settings, @ConfigProperty(name = "alm.service.token") String serviceToken) {
        userToken = settings.token();
        this.serviceToken = serviceToken;
        if (userToken.isPresent() == settings.oidc().isPresent()) {
            throw new IllegalArgumentException(
                    "set either ALM_ACCESS_OIDC_URL, _CLIENT and _SECRET, or ALM_ACCESS_TOKEN; there is no default");
        }
        if (serviceToken.length() < SHORTEST_TOKEN
                || userToken
                        .filter(token -> token.length() < SHORTEST_TOKEN || token.equals(serviceToken))
                        .isPresent()) {
            throw new IllegalArgumentException("ALM_ACCESS_TOKEN and ALM_SERVICE_TOKEN must differ and have "
                    + SHORTEST_TOKEN + " characters or more");
        }
    }

    boolean isService(String offered) {
        return same(offered, serviceToken);
    }

    boolean isUser(String offered) {
        return userToken.filter(token -> same(offered, token)).isPresent();
    }

    /** Issues a pass; empty where users sign in with OpenID Connect. */
    public Optional<String> pass(Use use) {
        return userToken.map(token ->
                signed(token, use, Instant.now().plusSeconds(3600L * use.hours).getEpochSecond()));
    }

    boolean isPass(@Nullable String offered, Use use) {
        if (offered == null || !offered.matches("\\d{1,12}\\.\\p{XDigit}+")) {
            return false;
        }
        long expiry = Long.parseLong(offered.substring(0, offered.indexOf('.')));
        return expiry > Instant.now().getEpochSecond()
                && userToken
                        .filter(token -> same(offered, signed(token, use, expiry)))
                        .isPresent();
    }

    private static String signed(String token, Use use, long expiry) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(token.getBytes(UTF_8), mac.getAlgorithm()));
            return expiry + "." + HexFormat.of().formatHex(mac.doFinal((use + " " + expiry).getBytes(UTF_8)), 0, 16);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean same(String offered, String secret) {
        return MessageDigest.isEqual(offered.getBytes(UTF_8), secret.getBytes(UTF_8));
    }
}
