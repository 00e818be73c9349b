/** Runs Kafka, PostgreSQL, ClickHouse and the five services as child processes on loopback, with their data in one folder. */
package io.congruence.localstack;
