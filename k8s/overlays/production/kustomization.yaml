# Three Kafka and PostgreSQL nodes and two gateways. Your own overlay sets the hosts and images: see docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: congruence
resources: [../../base, ../../stores]
configMapGenerator:
  - name: alm-common
    behavior: merge
    literals:
      - ALM_TRACES_URL=http://otel-collector.monitoring:4318
patches:
  - target: {kind: Deployment, name: gateway}
    patch: |
      - {op: add, path: /spec/replicas, value: 2}
