/** The topics and the encoding of their messages. The message classes are generated from the Avro schemas. */
package io.congruence.contracts;
