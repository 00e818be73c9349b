/** Chooses among strategies by an objective, and says how sure the choice is. */
package io.congruence.engine.decision;
