apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
configMapGenerator:
  - name: grafana-dashboards
    files: [dashboards/study.json, dashboards/strategies.json, dashboards/scenarios.json]
  - name: grafana-provisioning
    files: [provisioning/datasources/cube.yaml, provisioning/dashboards/congruence.yaml]
