/** Rates of death by age and calendar year: tables, a law, and improvement over time. */
package io.congruence.engine.mortality;
