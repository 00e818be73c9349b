package io.congruence.messaging;

/**
 * What a service does with a record. Each service has one, and is given one record at a time.
 *
 * <p>Return only once the effect is durable: the offset is committed afterwards. Throw {@code Outage} to be called again
 * with the same record. Any other exception sends the record to the dead-letter topic and fails its run.
 */
public interface RecordHandler {
    void handle(String topic, byte[] value);
}
