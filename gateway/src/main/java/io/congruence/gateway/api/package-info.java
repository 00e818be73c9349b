/** The REST API: routes, their JSON, authentication and errors. */
package io.congruence.gateway.api;
