# deploy/secrets && docker compose up --build --wait
# docs/deployment.md has the rest. Every port is on loopback.

x-service: &service
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  mem_limit: 768m
  stop_grace_period: 30s
  healthcheck: {test: [CMD, /app/healthy], interval: 10s, timeout: 10s, start_period: 90s}
  depends_on:
    topics: {condition: service_completed_successfully}
    clickhouse: {condition: service_healthy}
    postgres: {condition: service_healthy}

x-kafka: &kafka
  ALM_KAFKA: kafka:9092
  ALM_SERVICE_TOKEN: ${SERVICE_TOKEN:?run deploy/secrets}

x-worker: &worker
  <<: *kafka
  ALM_GATEWAY_URL: http://gateway:8080

x-cube: &cube
  ALM_CUBE_URL: http://clickhouse:8123
  ALM_CUBE_USER: alm_writer
  ALM_CUBE_PASSWORD: ${CUBE_WRITER_PASSWORD:?run deploy/secrets}

services:
  kafka:
    image: apache/kafka:4.1.1
    restart: unless-stopped
    # For subscribers outside.
    ports: ["127.0.0.1:${KAFKA_PORT:-9094}:9094"]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_LISTENERS: INSIDE://:9092,CONTROLLER://localhost:9093,OUTSIDE://:9094
      KAFKA_ADVERTISED_LISTENERS: INSIDE://kafka:9092,OUTSIDE://127.0.0.1:${KAFKA_PORT:-9094}
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INSIDE:PLAINTEXT,CONTROLLER:PLAINTEXT,OUTSIDE:PLAINTEXT
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_LOG_SEGMENT_BYTES: "67108864"
      KAFKA_LOG_ROLL_HOURS: "24"
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, "kafka:9092"]
      interval: 20s
      timeout: 30s
      start_period: 60s

  topics:
    image: apache/kafka:4.1.1
    entrypoint: [bash, /topics]
    volumes: ["./deploy/topics:/topics:ro"]
    depends_on:
      kafka: {condition: service_healthy}

  postgres:
    image: postgres:17.5
    restart: unless-stopped
    volumes: ["postgres:/var/lib/postgresql/data"]
    environment:
      POSTGRES_USER: alm
      POSTGRES_DB: postgres
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run deploy/secrets}
    healthcheck: {test: [CMD, pg_isready, --host=127.0.0.1, --username=alm], interval: 5s, start_period: 30s}

  clickhouse:
    image: clickhouse/clickhouse-server:26.7
    restart: unless-stopped
    ports: ["127.0.0.1:${CUBE_PORT:-8123}:8123"]
    ulimits: {nofile: 262144}
    volumes:
      - clickhouse:/var/lib/clickhouse
      - ./deploy/clickhouse/config.xml:/etc/clickhouse-server/config.d/alm.xml:ro
      - ./deploy/clickhouse/users.xml:/etc/clickhouse-server/users.d/alm.xml:ro
      - ./deploy/clickhouse/no-default-user.xml:/etc/clickhouse-server/users.d/no-default-user.xml:ro
    environment:
      CLICKHOUSE_SKIP_USER_SETUP: "1"
      CUBE_WRITER_PASSWORD: ${CUBE_WRITER_PASSWORD:?run deploy/secrets}
      CUBE_READER_PASSWORD: ${CUBE_READER_PASSWORD:?run deploy/secrets}
    healthcheck: {test: [CMD, wget, --quiet, --spider, "http://127.0.0.1:8123/ping"], interval: 5s, start_period: 30s}

  grafana:
    image: grafana/grafana:12.3.0
    restart: unless-stopped
    ports: ["127.0.0.1:${GRAFANA_PORT:-3000}:3000"]
    volumes:
      - grafana:/var/lib/grafana
      - ./deploy/grafana/provisioning:/etc/grafana/provisioning:ro
      - ./deploy/grafana/dashboards:/etc/congruence/dashboards:ro
    environment:
      GF_PLUGINS_PREINSTALL_SYNC: grafana-clickhouse-datasource@4.11.1
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?run deploy/secrets}
      CUBE_HOST: clickhouse
      CUBE_PORT: "8123"
      CUBE_SECURE: "false"
      CUBE_USER: alm_reader
      CUBE_PASSWORD: ${CUBE_READER_PASSWORD:?run deploy/secrets}
    healthcheck: {test: [CMD, wget, --quiet, --spider, "http://127.0.0.1:3000/api/health"], interval: 10s, start_period: 90s}

  gateway:
    <<: *service
    build: {context: ., args: {SERVICE: gateway}}
    image: congruence/gateway:0.2.0
    mem_limit: 3g
    ports: ["127.0.0.1:${GATEWAY_PORT:-8080}:8080"]
    environment:
      <<: [*kafka, *cube]
      ALM_ACCESS_TOKEN: ${ACCESS_TOKEN:?run deploy/secrets}
      ALM_POSTGRES_URL: postgresql://postgres:5432/postgres
      ALM_POSTGRES_USER: alm
      ALM_POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run deploy/secrets}

  # The workers have no port and no name of their own, so --scale works on each.
  scenario-generator:
    <<: *service
    build: {context: ., args: {SERVICE: scenario-generator}}
    image: congruence/scenario-generator:0.2.0
    environment: *worker

  liability-service:
    <<: *service
    build: {context: ., args: {SERVICE: liability-service}}
    image: congruence/liability-service:0.2.0
    mem_limit: 3g
    environment: *worker

  asset-service:
    <<: *service
    build: {context: ., args: {SERVICE: asset-service}}
    image: congruence/asset-service:0.2.0
    environment: *worker

  aggregator:
    <<: *service
    build: {context: ., args: {SERVICE: aggregator}}
    image: congruence/aggregator:0.2.0
    mem_limit: 2304m
    environment:
      <<: [*worker, *cube]

volumes:
  kafka:
  postgres:
  clickhouse:
  grafana:
