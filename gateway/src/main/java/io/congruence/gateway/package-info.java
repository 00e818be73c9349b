/** The service that users talk to. Its packages are the API, the catalogue in PostgreSQL, and the link to the workers. */
package io.congruence.gateway;
