package io.congruence.gateway.access;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.List;
import java.util.Optional;

/** How users are let in. Each is an environment variable: ALM_ACCESS_TOKEN, ALM_ACCESS_OIDC_URL and so on. */
@ConfigMapping(prefix = "alm.access")
public interface AccessSettings {
    /** The generated token of a laptop or a trial. */
    Optional<String> token();

    /** The names by which users reach the gateway. */
    @WithDefault("127.0.0.1,localhost,[::1]")
    List<String> hosts();

    Optional<Oidc> oidc();

    /** An OpenID Connect provider, and the gateway's client there. */
    interface Oidc {
        String url();

        /** Tokens must have it as their audience. */
        String client();

        String secret();

        /** The claim that holds viewer, analyst or admin. Dots lead into an object. By default, roles. */
        Optional<String> roles();

        /** The same for the names of workspaces. By default, workspaces. */
        Optional<String> workspaces();
    }
}
