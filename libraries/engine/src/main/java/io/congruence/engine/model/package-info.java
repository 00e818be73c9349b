/** The one face that every kind of study shows to the services. */
package io.congruence.engine.model;
