package io.congruence.localstack;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One of the five Quarkus jars. It is given the credentials that it needs and no others. */
record Service(String name, int heapMegabytes, Settings settings, Layout layout) implements Part {
    static final String GATEWAY = "gateway";
    static final String AGGREGATOR = "aggregator";

    @Override
    public Launch launch() {
        Map<String, String> environment = new HashMap<>();
        environment.put("QUARKUS_HTTP_HOST", Settings.HOST);
        environment.put("QUARKUS_HTTP_PORT", Integer.toString(settings.port(name)));
        environment.put("ALM_KAFKA", settings.address("kafka"));
        environment.put("ALM_SERVICE_TOKEN", settings.secret("service"));
        if (name.equals(GATEWAY)) {
            environment.put("ALM_ACCESS_TOKEN", settings.secret("api"));
            environment.put("ALM_POSTGRES_URL", "postgresql://" + settings.address("postgres") + "/postgres");
            environment.put("ALM_POSTGRES_USER", Postgres.USER);
            environment.put("ALM_POSTGRES_PASSWORD", settings.secret("postgres"));
        } else {
            environment.put("ALM_GATEWAY_URL", "http://" + settings.address(GATEWAY));
        }
        if (name.equals(GATEWAY) || name.equals(AGGREGATOR)) {
            environment.put("ALM_CUBE_URL", "http://" + settings.address("clickhouse"));
            environment.put("ALM_CUBE_USER", ClickHouse.WRITER);
            environment.put("ALM_CUBE_PASSWORD", settings.secret(ClickHouse.WRITER));
        }
        Path jar = layout.service(name);
        return new Launch(
                Launch.java(
                        heapMegabytes,
                        "-Xms" + heapMegabytes / 2 + "m",
                        "@" + layout.root().resolve("deploy/jvm.options"),
                        "-jar",
                        jar.toString()),
                environment,
                Map.of(),
                List.of(jar));
    }

    @Override
    public boolean isReady() {
        return Part.answers("http://" + settings.address(name) + "/q/health/ready");
    }
}
