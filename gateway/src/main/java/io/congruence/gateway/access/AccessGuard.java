package io.congruence.gateway.access;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.congruence.formats.Words;
import io.congruence.gateway.access.Caller.Role;
import io.congruence.gateway.problems.ProblemDetails;
import io.quarkus.security.AuthenticationCompletionException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.AuthenticationRedirectException;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Authenticates and authorises every request before its body is read. A user's token does not open the workers' routes,
 * and the service token does not open the users' routes.
 */
@Singleton
class AccessGuard {
    /** Places this filter after Quarkus has prepared its authentication, and before it authorises. */
    private static final int PRIORITY = 150;

    private static final String CONTENT_SECURITY_POLICY =
            "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
    private static final Pattern PUBLIC_API_PATHS = Pattern.compile("/api/v1/openapi(\\.json|\\.yaml)?");

    private final Secrets secrets;
    private final SignInProvider provider;
    private final List<String> hosts;
    private final ObjectMapper json;

    AccessGuard(Secrets secrets, SignInProvider provider, AccessSettings settings, ObjectMapper json) {
        this.secrets = secrets;
        this.provider = provider;
        this.json = json;
        hosts = settings.hosts();
    }

    void register(@Observes Filters filters) {
        filters.register(this::check, PRIORITY);
    }

    private void check(RoutingContext context) {
        HttpServerRequest request = context.request();
        String path = context.normalizedPath();
        String host = request.authority() == null ? "" : request.authority().host();
        String origin = request.getHeader("Origin");
        context.response()
                .putHeader("Content-Security-Policy", CONTENT_SECURITY_POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "same-origin");
        if (path.contains(";") || path.contains("%")) {
            // The router could read such a path as another route than the one that is checked here.
            refuse(context, 404, "there is no such route");
        } else if (path.startsWith("/internal")) {
            if (secrets.isService(bearer(request))) {
                context.next();
            } else {
                refuse(context, 401, "this route is for the platform's own services");
            }
        } else if (path.startsWith("/q/")) {
            context.next();
        } else if (hosts.stream().noneMatch(host::equalsIgnoreCase)) {
            refuse(context, 403, "the gateway does not answer to this host name; see ALM_ACCESS_HOSTS");
        } else if (origin != null
                && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(host + portOf(request, origin))) {
            refuse(context, 403, "requests from other sites are refused");
        } else if (path.equals("/sign-in")) {
            signIn(context);
        } else if (!path.startsWith("/api") || PUBLIC_API_PATHS.matcher(path).matches()) {
            context.next();
        } else {
            context.response().putHeader("Cache-Control", "no-store");
            authenticate(context);
        }
    }

    /** The request's port as an Origin header writes it: ":8080", or nothing for the scheme's default port. */
    private static String portOf(HttpServerRequest request, String origin) {
        int port = request.authority().port();
        return port <= 0 || port == (origin.startsWith("https:") ? 443 : 80) ? "" : ":" + port;
    }

    private void authenticate(RoutingContext context) {
        HttpServerRequest request = context.request();
        if (provider.isUsed()) {
            provider.identify(context).subscribe().with(caller -> authorise(context, caller), failure -> {
                if (failure instanceof AuthenticationFailedException
                        || failure instanceof AuthenticationCompletionException
                        || failure instanceof AuthenticationRedirectException) {
                    authorise(context, Optional.empty());
                } else {
                    refuse(context, 503, "the sign-in provider cannot be reached");
                }
            });
            return;
        }
        Cookie cookie = request.getCookie(cookieName(request));
        boolean known = request.getHeader("Authorization") != null
                ? secrets.isUser(bearer(request))
                : cookie != null && secrets.isPass(cookie.getValue(), Secrets.Use.COOKIE);
        authorise(context, Optional.of(Caller.OWNER).filter(owner -> known));
    }

    private void authorise(RoutingContext context, Optional<Caller> caller) {
        Role needed = switch (context.request().method().name()) {
            case "GET", "HEAD" -> Role.VIEWER;
            case "POST" -> Role.ANALYST;
            default -> Role.ADMIN;
        };
        needed = context.normalizedPath().startsWith("/api/v1/audit") ? Role.ADMIN : needed;
        if (caller.isEmpty()) {
            refuse(context, 401, "sign in, or send a valid token as Authorization: Bearer TOKEN");
        } else if (caller.get().role().compareTo(needed) < 0) {
            refuse(context, 403, "this needs the role " + Words.of(needed));
        } else {
            context.put(Caller.KEY, caller.get()).next();
        }
    }

    /**
     * Signs a browser in and redirects it to the dashboard. The browser keeps the page, which follows # in the address.
     */
    private void signIn(RoutingContext context) {
        if (provider.isUsed()) {
            // Quarkus sends the browser to the provider, and lets it on to the next route once it is back.
            context.next();
            return;
        }
        if (secrets.isPass(context.request().getParam("pass"), Secrets.Use.ADDRESS)) {
            context.response()
                    .addCookie(Cookie.cookie(
                                    cookieName(context.request()),
                                    secrets.pass(Secrets.Use.COOKIE).orElseThrow())
                            .setPath("/api")
                            .setHttpOnly(true)
                            .setSameSite(CookieSameSite.STRICT)
                            .setSecure("https".equals(context.request().scheme()))
                            .setMaxAge(3600L * Secrets.Use.COOKIE.hours));
        }
        context.redirect("/");
    }

    void afterProvider(@Observes Router router) {
        router.get("/sign-in").handler(context -> context.redirect("/"));
    }

    /**
     * The name includes the port, because browsers share cookies between ports and two local stacks can run at once.
     */
    private static String cookieName(HttpServerRequest request) {
        return "alm_" + Math.max(0, request.authority().port());
    }

    private static String bearer(HttpServerRequest request) {
        String header = Objects.requireNonNullElse(request.getHeader("Authorization"), "");
        return header.regionMatches(true, 0, "Bearer ", 0, 7)
                ? header.substring(7).strip()
                : "";
    }

    private void refuse(RoutingContext context, int status, String detail) {
        if (status == 401) {
            context.response().putHeader("WWW-Authenticate", "Bearer");
        }
        context.request().resume();
        context.response()
                .setStatusCode(status)
                .putHeader("Content-Type", ProblemDetails.MEDIA_TYPE)
                .end(json.valueToTree(ProblemDetails.of(status, detail)).toString());
    }
}
