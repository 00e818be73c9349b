/** A study's validated inputs, as immutable records. Rates are decimals a year; amounts are yearly. */
package io.congruence.engine.study;
