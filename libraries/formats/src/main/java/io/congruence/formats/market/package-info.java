/** Market history and calibration points. */
package io.congruence.formats.market;
