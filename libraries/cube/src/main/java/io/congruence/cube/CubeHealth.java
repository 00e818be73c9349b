package io.congruence.cube;

import io.congruence.retry.Outage;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Ready only while ClickHouse answers. A service does not start on a schema that it cannot use. */
@Readiness
@Singleton
class CubeHealth implements HealthCheck {
    private final Cube cube;

    CubeHealth(Cube cube) {
        this.cube = cube;
    }

    void start(@Observes StartupEvent event) {
        try {
            cube.migrate();
        } catch (Outage outage) {
            if (outage.getCause() instanceof CubeSchema.IncompatibleSchema incompatible) {
                throw new IllegalStateException(incompatible.getMessage(), incompatible);
            }
        }
    }

    @Override
    public HealthCheckResponse call() {
        try {
            cube.execute("SELECT 1");
            return HealthCheckResponse.up("ClickHouse");
        } catch (Outage | IllegalStateException e) {
            return HealthCheckResponse.down("ClickHouse");
        }
    }
}
