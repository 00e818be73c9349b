apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata: {name: alm-gateway, labels: {strimzi.io/cluster: alm}}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: alm.run-events.v1}, operations: [Read, Describe]}
      - {resource: {type: topic, name: alm.scenario-requests.v1}, operations: [Write, Describe]}
      - {resource: {type: topic, name: alm.run-events.v1}, operations: [Write, Describe]}
      - {resource: {type: topic, name: alm.dead-letters.v1}, operations: [Write, Describe]}
      - {resource: {type: group, name: alm-gateway}, operations: [Read]}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata: {name: alm-scenario-generator, labels: {strimzi.io/cluster: alm}}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: alm.scenario-requests.v1}, operations: [Read, Describe]}
      - {resource: {type: topic, name: alm.scenarios.v1}, operations: [Write, Describe]}
      - {resource: {type: topic, name: alm.run-events.v1}, operations: [Write, Describe]}
      - {resource: {type: topic, name: alm.dead-letters.v1}, operations: [Write, Describe]}
      - {resource: {type: group, name: alm-scenario-generator}, operations: [Read]}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata: {name: alm-liability-service, labels: {strimzi.io/cluster: alm}}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: alm.scenarios.v1}, operations: [Read, Describe]}
      - {resource: {type: topic, name: alm.liability-states.v1}, operations: [Write, Describe]}
      - {resource: {type: topic, name: alm.run-events.v1}, operations: [Write, Describe]}
      - {resource: {type: topic, name: alm.dead-letters.v1}, operations: [Write, Describe]}
      - {resource: {type: group, name: alm-liability-service}, operations: [Read]}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata: {name: alm-asset-service, labels: {strimzi.io/cluster: alm}}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: alm.scenarios.v1}, operations: [Read, Describe]}
      - {resource: {type: topic, name: alm.asset-states.v1}, operations: [Write, Describe]}
      - {resource: {type: topic, name: alm.run-events.v1}, operations: [Write, Describe]}
      - {resource: {type: topic, name: alm.dead-letters.v1}, operations: [Write, Describe]}
      - {resource: {type: group, name: alm-asset-service}, operations: [Read]}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata: {name: alm-aggregator, labels: {strimzi.io/cluster: alm}}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: alm.scenarios.v1}, operations: [Read, Describe]}
      - {resource: {type: topic, name: alm.liability-states.v1}, operations: [Read, Describe]}
      - {resource: {type: topic, name: alm.asset-states.v1}, operations: [Read, Describe]}
      - {resource: {type: topic, name: alm.run-events.v1}, operations: [Write, Describe]}
      - {resource: {type: topic, name: alm.dead-letters.v1}, operations: [Write, Describe]}
      - {resource: {type: group, name: alm-aggregator}, operations: [Read]}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata: {name: alm-keda, labels: {strimzi.io/cluster: alm}}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: alm, patternType: prefix}, operations: [Describe]}
      - {resource: {type: group, name: alm, patternType: prefix}, operations: [Describe]}
---
# Another team. Its consumer groups start with subscriber-.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata: {name: alm-subscriber, labels: {strimzi.io/cluster: alm}}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: alm.scenarios.v1}, operations: [Read, Describe]}
      - {resource: {type: group, name: subscriber-, patternType: prefix}, operations: [Read]}
