apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata: {name: alm-postgres}
spec:
  instances: 3
  imageName: ghcr.io/cloudnative-pg/postgresql:17.5
  bootstrap: {initdb: {database: alm, owner: alm}}
  # A run that has been accepted outlives the primary.
  postgresql: {synchronous: {method: any, number: 1}}
  resources: {requests: {cpu: 250m, memory: 1Gi}, limits: {memory: 1Gi}}
  storage: {size: 20Gi}
  backup: {volumeSnapshot: {online: true}}
---
apiVersion: postgresql.cnpg.io/v1
kind: ScheduledBackup
metadata: {name: alm-postgres}
spec:
  cluster: {name: alm-postgres}
  method: volumeSnapshot
  # Seconds come first. An hour before the cube's, so that the cube holds every run that this calls complete.
  schedule: 0 0 1 * * *
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: postgres}
spec:
  podSelector: {matchLabels: {cnpg.io/cluster: alm-postgres}}
  policyTypes: [Ingress]
  ingress:
    - from:
        - {podSelector: {matchExpressions: [{key: app, operator: In, values: [gateway]}]}}
      ports: [{port: 5432}]
    - from:
        - {podSelector: {matchLabels: {cnpg.io/cluster: alm-postgres}}}
        - {namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: cnpg-system}}}
      ports: [{port: 5432}, {port: 8000}]
