asyncapi: 3.0.0
info:
  title: Congruence scenarios
  version: "1"
  description: |
    Sets of economic scenarios: those that were published by name, and that of every run. No record holds members, a
    plan or a name. The catalogue at `/api/v1/scenario-sets` gives a published set's id, parameters and completeness.
defaultContentType: avro/binary

channels:
  scenarios:
    address: alm.scenarios.v1
    description: |
      **Ordering.** There is none between batches, which spread over the partitions. A set is whole once you hold
      `batchCount` different values of `batch`. A set that fails or is deleted may never become whole.

      **Duplicates.** Delivery is at least once. A repeated batch has the same key and the same numbers: keep one.

      **Retention.** Seven days, or 1 GiB in each partition. Publishing the same study again gives the same numbers under a new id.

      **Units.** Rates are decimals a year, continuously compounded. Tenors are years. Indices are 1 on the valuation
      date. A set with a `deflator` is risk-neutral: use it for prices, and not for probabilities.

      **Change.** Within `v1` the schema only gains fields, at the end of the outer record and with defaults. So a reader
      can decode a later record with the schema that it has, whatever the fingerprint.
    bindings:
      kafka:
        partitions: 6
        topicConfiguration:
          cleanup.policy: [delete]
          retention.ms: 604800000
    messages:
      batch:
        name: ScenarioBatch
        summary: Consecutive scenarios of a set, in under 1 MiB.
        description: Avro single-object encoding. The bytes C3 01 and the schema's 8-byte fingerprint precede the record.
        bindings:
          kafka:
            key:
              type: string
              description: The set's id, a slash and the batch's number, in UTF-8.
        payload:
          schemaFormat: application/vnd.apache.avro;version=1.9.0
          schema:
            $ref: ./src/main/avro/ScenarioBatch.avsc

operations:
  publishBatch:
    action: send
    channel:
      $ref: "#/channels/scenarios"
