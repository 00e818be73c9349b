package io.congruence.engine.scenario;

/** The mean and variance of the continuously compounded short rate on a date, as seen from the valuation date. */
public record ShortRateMoments(double mean, double variance) {}
