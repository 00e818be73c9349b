# A run has ALM_BATCHES_AHEAD batches under way, so the lag counts those that wait. Six is the number of partitions.
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata: {name: kafka}
spec:
  secretTargetRef:
    - {parameter: username, name: alm-keda-name, key: username}
    - {parameter: password, name: alm-keda, key: password}
    - {parameter: ca, name: alm-cluster-ca-cert, key: ca.crt}
---
apiVersion: v1
kind: Secret
metadata: {name: alm-keda-name}
stringData: {username: alm-keda}
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata: {name: scenario-generator}
spec:
  scaleTargetRef: {name: scenario-generator}
  minReplicaCount: 1
  maxReplicaCount: 6
  triggers:
    - type: kafka
      authenticationRef: {name: kafka}
      metadata:
        bootstrapServers: alm-kafka-bootstrap.congruence.svc:9093
        consumerGroup: alm-scenario-generator
        lagThreshold: "4"
        sasl: scram_sha512
        tls: enable
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata: {name: liability-service}
spec:
  scaleTargetRef: {name: liability-service}
  minReplicaCount: 1
  maxReplicaCount: 6
  triggers:
    - type: kafka
      authenticationRef: {name: kafka}
      metadata:
        bootstrapServers: alm-kafka-bootstrap.congruence.svc:9093
        consumerGroup: alm-liability-service
        lagThreshold: "4"
        sasl: scram_sha512
        tls: enable
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata: {name: asset-service}
spec:
  scaleTargetRef: {name: asset-service}
  minReplicaCount: 1
  maxReplicaCount: 6
  triggers:
    - type: kafka
      authenticationRef: {name: kafka}
      metadata:
        bootstrapServers: alm-kafka-bootstrap.congruence.svc:9093
        consumerGroup: alm-asset-service
        lagThreshold: "4"
        sasl: scram_sha512
        tls: enable
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata: {name: aggregator}
spec:
  scaleTargetRef: {name: aggregator}
  minReplicaCount: 1
  maxReplicaCount: 6
  triggers:
    - type: kafka
      authenticationRef: {name: kafka}
      metadata:
        bootstrapServers: alm-kafka-bootstrap.congruence.svc:9093
        consumerGroup: alm-aggregator
        lagThreshold: "4"
        sasl: scram_sha512
        tls: enable
