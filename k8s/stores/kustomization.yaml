apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [kafka.yaml, kafka-users.yaml, postgres.yaml, clickhouse.yaml]
