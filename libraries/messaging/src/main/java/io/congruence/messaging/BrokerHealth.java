package io.congruence.messaging;

import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Ready only while the broker answers for the service's own topics, with the service's credentials. */
@Readiness
@Singleton
class BrokerHealth implements HealthCheck {
    private final Admin admin;
    private final List<String> topics;

    BrokerHealth(
            @Identifier("default-kafka-broker") Map<String, Object> settings,
            @ConfigProperty(name = "mp.messaging.incoming.in.topics") List<String> topics) {
        admin = Admin.create(new HashMap<>(settings));
        this.topics = topics;
    }

    @Override
    public HealthCheckResponse call() {
        try {
            admin.describeTopics(topics, new DescribeTopicsOptions().timeoutMs(3000))
                    .allTopicNames()
                    .get();
            return HealthCheckResponse.up("Kafka");
        } catch (ExecutionException e) {
            return HealthCheckResponse.named("Kafka")
                    .down()
                    .withData(
                            "cause",
                            Objects.requireNonNullElse(e.getCause(), e)
                                    .getClass()
                                    .getSimpleName())
                    .build();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return HealthCheckResponse.down("Kafka");
        }
    }

    @PreDestroy
    void close() {
        admin.close(Duration.ZERO);
    }
}
