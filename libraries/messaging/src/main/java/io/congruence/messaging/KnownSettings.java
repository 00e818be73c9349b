package io.congruence.messaging;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.config.Config;

/** Stops a service that is given an ALM_ variable which none of the services reads: a misspelt one would be ignored. */
@Singleton
class KnownSettings {
    private static final Set<String> KNOWN = Set.of(
            "KAFKA",
            "KAFKA_PROTOCOL",
            "KAFKA_MECHANISM",
            "KAFKA_JAAS",
            "KAFKA_CA",
            "SERVICE_TOKEN",
            "GATEWAY_URL",
            "CUBE_URL",
            "CUBE_USER",
            "CUBE_PASSWORD",
            "CUBE_CA",
            "POSTGRES_URL",
            "POSTGRES_USER",
            "POSTGRES_PASSWORD",
            "POSTGRES_CA",
            "ACCESS_TOKEN",
            "ACCESS_HOSTS",
            "ACCESS_OIDC_URL",
            "ACCESS_OIDC_CLIENT",
            "ACCESS_OIDC_SECRET",
            "ACCESS_OIDC_ROLES",
            "ACCESS_OIDC_WORKSPACES",
            "BEHIND_PROXY",
            "LONGEST_SILENCE",
            "BATCHES_AHEAD",
            "MOST_LIVE_RUNS",
            "LARGEST_UPLOAD",
            "TRACES_URL");

    void check(@Observes @Priority(1) StartupEvent event, Config config) {
        List<String> unknown = System.getenv().keySet().stream()
                .filter(name -> name.startsWith("ALM_") && !KNOWN.contains(name.substring(4)))
                .sorted()
                .toList();
        if (!unknown.isEmpty()) {
            throw new IllegalArgumentException(
                    "unknown settings: " + String.join(", ", unknown) + "; docs/operations.md lists them all");
        }
        String protocol = Environment.given("ALM_KAFKA_PROTOCOL").orElse("PLAINTEXT");
        if (Environment.given("ALM_KAFKA_JAAS").isPresent() != protocol.startsWith("SASL")
                || (Environment.given("ALM_KAFKA_CA").isPresent() && !protocol.endsWith("SSL"))
                || (Environment.given("ALM_CUBE_CA").isPresent()
                        && !Environment.given("ALM_CUBE_URL").orElse("").startsWith("https:"))) {
            throw new IllegalArgumentException(
                    "ALM_KAFKA_JAAS goes with a SASL protocol, ALM_KAFKA_CA with an SSL one, and ALM_CUBE_CA with an https address");
        }
        if (config.getOptionalValue("alm.service.token", String.class)
                        .orElse("")
                        .length()
                < 16) {
            throw new IllegalArgumentException(
                    "ALM_SERVICE_TOKEN must have 16 characters or more; there is no default");
        }
    }
}
