/** Scenario sets compared with theory and with calibration points. */
package io.congruence.engine.validation;
