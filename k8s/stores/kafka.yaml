apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata: {name: nodes, labels: {strimzi.io/cluster: alm}}
spec:
  replicas: 3
  roles: [controller, broker]
  resources: {requests: {cpu: 500m, memory: 2Gi}, limits: {memory: 2Gi}}
  storage:
    type: jbod
    volumes: [{id: 0, type: persistent-claim, size: 70Gi, kraftMetadata: shared}]
---
apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata: {name: alm}
spec:
  entityOperator: {topicOperator: {}, userOperator: {}}
  kafka:
    authorization: {type: simple}
    listeners:
      - name: tls
        port: 9093
        type: internal
        tls: true
        authentication: {type: scram-sha-512}
        networkPolicyPeers:
          - {podSelector: {matchLabels: {tier: service}}}
          - {namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: keda}}}
          - {namespaceSelector: {matchLabels: {congruence/subscriber: "true"}}}
    config:
      auto.create.topics.enable: false
      default.replication.factor: 3
      offsets.topic.replication.factor: 3
      min.insync.replicas: 2
      log.segment.bytes: 67108864
      log.roll.hours: 24
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: alm.scenario-requests.v1, labels: {strimzi.io/cluster: alm}}
spec:
  partitions: 6
  config: {retention.ms: "172800000", retention.bytes: "1073741824", max.message.bytes: "1048588"}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: alm.scenarios.v1, labels: {strimzi.io/cluster: alm}}
spec:
  partitions: 6
  config: {retention.ms: "604800000", retention.bytes: "1073741824", max.message.bytes: "1048588"}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: alm.liability-states.v1, labels: {strimzi.io/cluster: alm}}
spec:
  partitions: 6
  config: {retention.ms: "172800000", retention.bytes: "4294967296", max.message.bytes: "8388608"}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: alm.asset-states.v1, labels: {strimzi.io/cluster: alm}}
spec:
  partitions: 6
  config: {retention.ms: "172800000", retention.bytes: "1073741824", max.message.bytes: "1048588"}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: alm.run-events.v1, labels: {strimzi.io/cluster: alm}}
spec:
  partitions: 6
  config: {retention.ms: "172800000", retention.bytes: "1073741824", max.message.bytes: "1048588"}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: alm.dead-letters.v1, labels: {strimzi.io/cluster: alm}}
spec:
  partitions: 6
  config: {retention.ms: "604800000", retention.bytes: "1073741824", max.message.bytes: "1048588"}
