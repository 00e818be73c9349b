package io.congruence.gateway.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Checks the token before a body is read. Users' tokens do not open the workers' routes, nor the other way round. */
@Singleton
class BearerTokens {
    private static final int SHORTEST = 16;
    private static final Pattern OPEN = Pattern.compile("/q/health(/\\w+)?|/api/v1/openapi(\\.json|\\.yaml)?");

    private final byte[] apiToken;
    private final byte[] serviceToken;
    private final ObjectMapper json;

    BearerTokens(
            @ConfigProperty(name = "alm.api.token") String apiToken,
            @ConfigProperty(name = "alm.service.token") String serviceToken,
            ObjectMapper json) {
        if (apiToken.length() < SHORTEST || serviceToken.length() < SHORTEST || apiToken.equals(serviceToken)) {
            throw new IllegalArgumentException(
                    "ALM_API_TOKEN and ALM_SERVICE_TOKEN must differ and have " + SHORTEST + " characters or more");
        }
        this.apiToken = apiToken.getBytes(UTF_8);
        this.serviceToken = serviceToken.getBytes(UTF_8);
        this.json = json;
    }

    void register(@Observes Filters filters) {
        filters.register(this::check, 1000);
    }

    private void check(RoutingContext context) {
        String path = context.normalizedPath();
        String header = Objects.requireNonNullElse(context.request().getHeader("Authorization"), "");
        byte[] offered = (header.regionMatches(true, 0, "Bearer ", 0, 7)
                        ? header.substring(7).strip()
                        : "")
                .getBytes(UTF_8);
        boolean allowed = OPEN.matcher(path).matches()
                || (path.startsWith("/api/") && MessageDigest.isEqual(offered, apiToken))
                || (path.startsWith("/internal/") && MessageDigest.isEqual(offered, serviceToken));
        if (allowed) {
            context.next();
            return;
        }
        ProblemDetails problem =
                ProblemDetails.of(401, "send a valid token as Authorization: Bearer TOKEN; alm env prints it");
        context.response()
                .setStatusCode(401)
                .putHeader("WWW-Authenticate", "Bearer")
                .putHeader("Content-Type", ProblemDetails.MEDIA_TYPE)
                .end(json.valueToTree(problem).toString());
    }
}
