# Stores that somebody else runs, each over TLS. The secrets that operators would make are yours: see docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: congruence
resources: [../../base]
configMapGenerator:
  - name: alm-common
    behavior: merge
    literals:
      - ALM_KAFKA=kafka.example.com:9093
  - name: alm-cube
    behavior: merge
    literals:
      - ALM_CUBE_URL=https://clickhouse.example.com:8443
      - ALM_CUBE_CA=/trust/cube.crt
  - name: alm-gateway
    behavior: merge
    literals:
      - ALM_POSTGRES_URL=postgresql://postgres.example.com:5432/alm
  - name: grafana
    behavior: merge
    literals:
      - CUBE_HOST=clickhouse.example.com
      - CUBE_PORT=8443
      - CUBE_SECURE=true
patches:
  - target: {kind: Deployment, name: gateway}
    patch: |
      - {op: add, path: /spec/replicas, value: 2}
  - target: {kind: ScaledObject}
    patch: |
      - {op: replace, path: /spec/triggers/0/metadata/bootstrapServers, value: "kafka.example.com:9093"}
  - target: {kind: Deployment, labelSelector: tier=service}
    patch: |
      - {op: test, path: /spec/template/spec/volumes/1/name, value: trust}
      - op: add
        path: /spec/template/spec/volumes/1/projected/sources/-
        value: {secret: {name: alm-cube-ca, items: [{key: ca.crt, path: cube.crt}]}}
