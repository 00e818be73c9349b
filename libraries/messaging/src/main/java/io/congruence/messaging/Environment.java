package io.congruence.messaging;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/**
 * Derives Quarkus and Kafka settings from optional ALM_ variables: setting ALM_KAFKA_CA, for example, selects a PEM
 * trust store. An expression in a properties file cannot test whether a variable is set.
 */
public final class Environment implements ConfigSource {
    private final Map<String, String> settings = new HashMap<>();

    public Environment() {
        given("ALM_TRACES_URL")
                .ifPresent(url -> settings.putAll(
                        Map.of("quarkus.otel.sdk.disabled", "false", "quarkus.otel.exporter.otlp.endpoint", url)));
        given("ALM_KAFKA_PROTOCOL").ifPresent(protocol -> settings.put("kafka.security.protocol", protocol));
        given("ALM_KAFKA_JAAS")
                .ifPresent(login -> settings.putAll(Map.of(
                        "kafka.sasl.jaas.config",
                        "${alm.kafka.jaas}",
                        "kafka.sasl.mechanism",
                        "${alm.kafka.mechanism:SCRAM-SHA-512}")));
        given("ALM_KAFKA_CA")
                .ifPresent(file -> settings.putAll(
                        Map.of("kafka.ssl.truststore.type", "PEM", "kafka.ssl.truststore.location", file)));
        given("ALM_CUBE_CA")
                .ifPresent(file ->
                        settings.put("quarkus.datasource.cube.jdbc.additional-jdbc-properties.sslrootcert", file));
        given("ALM_POSTGRES_CA")
                .ifPresent(file -> settings.putAll(Map.of(
                        "quarkus.datasource.reactive.postgresql.ssl-mode",
                        "verify-full",
                        "quarkus.datasource.reactive.hostname-verification-algorithm",
                        "HTTPS",
                        "quarkus.datasource.reactive.trust-certificate-pem",
                        "true",
                        "quarkus.datasource.reactive.trust-certificate-pem.certs",
                        file,
                        "quarkus.datasource.jdbc.additional-jdbc-properties.sslmode",
                        "verify-full",
                        "quarkus.datasource.jdbc.additional-jdbc-properties.sslrootcert",
                        file)));
    }

    static Optional<String> given(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
    }

    @Override
    public Set<String> getPropertyNames() {
        return settings.keySet();
    }

    @Override
    public @Nullable String getValue(String name) {
        return settings.get(name);
    }

    @Override
    public String getName() {
        return "ALM_ variables";
    }

    /** Overrides application.properties (250), and is overridden by environment variables such as QUARKUS_... (300). */
    @Override
    public int getOrdinal() {
        return 280;
    }
}
