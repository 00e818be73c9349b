/** The commands that fit models to history. */
package io.congruence.cli.calibration;
