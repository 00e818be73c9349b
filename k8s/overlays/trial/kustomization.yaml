# One of everything, without KEDA, Prometheus, OIDC, an ingress or PostgreSQL's backups. Reach it by port-forward.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: congruence
resources: [../../base, ../../stores]
configMapGenerator:
  - name: alm-gateway
    behavior: replace
    literals:
      - ALM_POSTGRES_URL=postgresql://alm-postgres-rw:5432/alm
      - ALM_POSTGRES_USER=alm
      - ALM_POSTGRES_CA=/trust/postgres.crt
  - name: grafana
    behavior: merge
    literals:
      - GF_SERVER_ROOT_URL=http://localhost:3000
patches:
  - patch: |
      apiVersion: apps/v1
      kind: Deployment
      metadata: {name: gateway}
      spec:
        template:
          spec:
            containers:
              - name: service
                env:
                  - {name: ALM_ACCESS_OIDC_SECRET, $patch: delete}
                  - {name: ALM_ACCESS_TOKEN, valueFrom: {secretKeyRef: {name: alm-secrets, key: ACCESS_TOKEN}}}
  - target: {kind: KafkaNodePool}
    patch: |
      - {op: replace, path: /spec/replicas, value: 1}
  - target: {kind: Kafka}
    patch: |
      - {op: replace, path: /spec/kafka/config/default.replication.factor, value: 1}
      - {op: replace, path: /spec/kafka/config/offsets.topic.replication.factor, value: 1}
      - {op: replace, path: /spec/kafka/config/min.insync.replicas, value: 1}
  - target: {kind: Cluster}
    patch: |
      - {op: replace, path: /spec/instances, value: 1}
      - {op: remove, path: /spec/postgresql}
      - {op: remove, path: /spec/backup}
  - target: {kind: ClickHouseInstallation}
    patch: |
      - {op: replace, path: /spec/templates/volumeClaimTemplates/0/spec/resources/requests/storage, value: 20Gi}
      - {op: replace, path: /spec/templates/volumeClaimTemplates/1/spec/resources/requests/storage, value: 60Gi}
  - target: {kind: "ScaledObject|TriggerAuthentication|ServiceMonitor|PrometheusRule|Ingress|ScheduledBackup"}
    patch: '{$patch: delete, apiVersion: v1, kind: Any, metadata: {name: any}}'
