package io.congruence.gateway.access;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.congruence.cube.Workspaces;
import io.congruence.formats.Words;
import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;

/** Users of an OpenID Connect provider. Quarkus checks their tokens and runs the browser's sign-in. */
@Singleton
class SignInProvider implements TenantConfigResolver {
    private final Optional<AccessSettings.Oidc> settings;
    private final Optional<OidcTenantConfig> tenant;
    private final ObjectMapper json;

    SignInProvider(AccessSettings access, ObjectMapper json) {
        this.json = json;
        settings = access.oidc();
        tenant = settings.map(oidc -> OidcTenantConfig.authServerUrl(oidc.url())
                .tenantId("alm")
                .clientId(oidc.client())
                .credentials(oidc.secret())
                .applicationType(ApplicationType.HYBRID)
                .token()
                .audience(oidc.client())
                .refreshExpired()
                .allowJwtIntrospection(false)
                .allowOpaqueTokenIntrospection(false)
                .end()
                .authentication()
                .pkceRequired()
                .sessionAgeExtension(Duration.ofHours(8))
                .end()
                .build());
    }

    @Override
    public Uni<OidcTenantConfig> resolve(RoutingContext request, OidcRequestContext<OidcTenantConfig> context) {
        return Uni.createFrom().optional(tenant);
    }

    boolean isUsed() {
        return settings.isPresent();
    }

    /** The signed-in caller; empty without a valid token or session. */
    Uni<Optional<Caller>> identify(RoutingContext request) {
        return QuarkusHttpUser.getSecurityIdentity(request, null).map(this::caller);
    }

    private Optional<Caller> caller(SecurityIdentity identity) {
        if (!(identity.getPrincipal() instanceof JsonWebToken token)) {
            return Optional.empty();
        }
        List<String> roles = claim(token, settings.orElseThrow().roles().orElse("roles"));
        Caller.Role role = Stream.of(Caller.Role.ADMIN, Caller.Role.ANALYST, Caller.Role.VIEWER)
                .filter(known -> roles.contains(Words.of(known)))
                .findFirst()
                .orElse(Caller.Role.NONE);
        return Optional.of(new Caller(
                Objects.toString(token.getName()),
                role,
                claim(token, settings.orElseThrow().workspaces().orElse("workspaces")).stream()
                        .filter(Workspaces.NAME.asMatchPredicate())
                        .toList(),
                false));
    }

    private List<String> claim(JsonWebToken token, String path) {
        try {
            JsonNode claims = json.readTree(
                    Base64.getUrlDecoder().decode(token.getRawToken().split("\\.", -1)[1]));
            JsonNode found = claims.has(path) ? claims.get(path) : claims.at("/" + path.replace('.', '/'));
            return found.isTextual()
                    ? List.of(found.asText())
                    : found.valueStream().map(JsonNode::asText).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
