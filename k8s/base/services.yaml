# What the five have in common is in every-service.yaml.
apiVersion: apps/v1
kind: Deployment
metadata: {name: scenario-generator, labels: {tier: service}}
spec:
  selector: {matchLabels: {app: scenario-generator}}
  template:
    metadata: {labels: {app: scenario-generator}}
    spec:
      containers:
        - name: service
          image: congruence/scenario-generator:0.2.0
          resources: {requests: {cpu: 250m, memory: 768Mi}, limits: {memory: 768Mi}}
          envFrom: [{configMapRef: {name: alm-common}}, {configMapRef: {name: alm-worker}}]
          env:
            - {name: ALM_KAFKA_JAAS, valueFrom: {secretKeyRef: {name: alm-scenario-generator, key: sasl.jaas.config}}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: liability-service, labels: {tier: service}}
spec:
  selector: {matchLabels: {app: liability-service}}
  template:
    metadata: {labels: {app: liability-service}}
    spec:
      containers:
        - name: service
          image: congruence/liability-service:0.2.0
          resources: {requests: {cpu: 250m, memory: 3Gi}, limits: {memory: 3Gi}}
          envFrom: [{configMapRef: {name: alm-common}}, {configMapRef: {name: alm-worker}}]
          env:
            - {name: ALM_KAFKA_JAAS, valueFrom: {secretKeyRef: {name: alm-liability-service, key: sasl.jaas.config}}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: asset-service, labels: {tier: service}}
spec:
  selector: {matchLabels: {app: asset-service}}
  template:
    metadata: {labels: {app: asset-service}}
    spec:
      containers:
        - name: service
          image: congruence/asset-service:0.2.0
          resources: {requests: {cpu: 250m, memory: 768Mi}, limits: {memory: 768Mi}}
          envFrom: [{configMapRef: {name: alm-common}}, {configMapRef: {name: alm-worker}}]
          env:
            - {name: ALM_KAFKA_JAAS, valueFrom: {secretKeyRef: {name: alm-asset-service, key: sasl.jaas.config}}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: aggregator, labels: {tier: service}}
spec:
  selector: {matchLabels: {app: aggregator}}
  template:
    metadata: {labels: {app: aggregator}}
    spec:
      containers:
        - name: service
          image: congruence/aggregator:0.2.0
          resources: {requests: {cpu: "1", memory: 2304Mi}, limits: {memory: 2304Mi}}
          envFrom: [{configMapRef: {name: alm-common}}, {configMapRef: {name: alm-worker}}, {configMapRef: {name: alm-cube}}]
          env:
            - {name: ALM_KAFKA_JAAS, valueFrom: {secretKeyRef: {name: alm-aggregator, key: sasl.jaas.config}}}
            - {name: ALM_CUBE_PASSWORD, valueFrom: {secretKeyRef: {name: alm-secrets, key: CUBE_WRITER_PASSWORD}}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: gateway, labels: {tier: service}}
spec:
  selector: {matchLabels: {app: gateway}}
  template:
    metadata: {labels: {app: gateway}}
    spec:
      containers:
        - name: service
          image: congruence/gateway:0.2.0
          resources: {requests: {cpu: 500m, memory: 3Gi}, limits: {memory: 3Gi}}
          envFrom: [{configMapRef: {name: alm-common}}, {configMapRef: {name: alm-cube}}, {configMapRef: {name: alm-gateway}}]
          env:
            - {name: ALM_KAFKA_JAAS, valueFrom: {secretKeyRef: {name: alm-gateway, key: sasl.jaas.config}}}
            - {name: ALM_CUBE_PASSWORD, valueFrom: {secretKeyRef: {name: alm-secrets, key: CUBE_WRITER_PASSWORD}}}
            - {name: ALM_POSTGRES_PASSWORD, valueFrom: {secretKeyRef: {name: alm-postgres-app, key: password}}}
            - {name: ALM_ACCESS_OIDC_SECRET, valueFrom: {secretKeyRef: {name: alm-oidc, key: secret}}}
---
apiVersion: v1
kind: Service
metadata: {name: gateway}
spec:
  selector: {app: gateway}
  ports: [{name: http, port: 8080, targetPort: http}]
---
# For Prometheus to find every pod.
apiVersion: v1
kind: Service
metadata: {name: metrics, labels: {app: metrics}}
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector: {tier: service}
  ports: [{name: http, port: 8080, targetPort: http}]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: scenario-generator}
spec: {maxUnavailable: 1, selector: {matchLabels: {app: scenario-generator}}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: liability-service}
spec: {maxUnavailable: 1, selector: {matchLabels: {app: liability-service}}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: asset-service}
spec: {maxUnavailable: 1, selector: {matchLabels: {app: asset-service}}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: aggregator}
spec: {maxUnavailable: 1, selector: {matchLabels: {app: aggregator}}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: gateway}
spec: {maxUnavailable: 1, selector: {matchLabels: {app: gateway}}}
