apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [services.yaml, scaling.yaml, network.yaml, grafana.yaml, monitoring.yaml, ../../deploy/grafana]
patches:
  - {path: every-service.yaml, target: {kind: Deployment, labelSelector: tier=service}}
configMapGenerator:
  - name: alm-common
    literals:
      - ALM_KAFKA=alm-kafka-bootstrap:9093
      - ALM_KAFKA_PROTOCOL=SASL_SSL
      - ALM_KAFKA_CA=/trust/kafka.crt
  - name: alm-worker
    literals:
      - ALM_GATEWAY_URL=http://gateway:8080
  - name: alm-cube
    literals:
      - ALM_CUBE_URL=http://clickhouse-alm:8123
      - ALM_CUBE_USER=alm_writer
  - name: alm-gateway
    literals:
      - ALM_POSTGRES_URL=postgresql://alm-postgres-rw:5432/alm
      - ALM_POSTGRES_USER=alm
      - ALM_POSTGRES_CA=/trust/postgres.crt
      - ALM_BEHIND_PROXY=true
      - ALM_ACCESS_HOSTS=alm.example.com
      - ALM_ACCESS_OIDC_URL=https://login.example.com/realms/alm
      - ALM_ACCESS_OIDC_CLIENT=congruence
  - name: grafana
    literals:
      - GF_PLUGINS_PREINSTALL_SYNC=grafana-clickhouse-datasource@4.11.1
      - GF_SERVER_ROOT_URL=https://grafana.example.com
      - CUBE_HOST=clickhouse-alm
      - CUBE_PORT=8123
      - CUBE_SECURE=false
      - CUBE_USER=alm_reader
