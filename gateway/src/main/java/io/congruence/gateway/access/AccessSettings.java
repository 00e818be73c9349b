package io.congruence.gateway.access;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.List;
import java.util.Optional;

/** How users are let in. Each is an environment variable: ALM_ACCESS_TOKEN, ALM_ACCESS_OIDC_URL and so on. */
@ConfigMapping(prefix = "alm.access")
public interface AccessSettings {
    /** The one shared token of a laptop or a trial, which has no sign-in provider. */
    Optional<String> token();

    /** The names by which users reach the gateway. */
    @WithDefault("127.0.0.1,localhost,[::1]")
    List<String> hosts();

    Optional<Oidc> oidc();

    /** An OpenID Connect provider, and the gateway's client there. */
    interface Oidc {
        String url();

        /** The gateway's client id. A token must name it as its audience. */
        String client();

        String secret();

        /**
         * The claim that holds viewer, analyst or admin; {@code roles} by default. Dots lead into nested objects, as in
         * {@code realm_access.roles}.
         */
        Optional<String> roles();

        /** The claim that lists the user's workspaces; {@code workspaces} by default. Dots lead into nested objects. */
        Optional<String> workspaces();
    }
}
