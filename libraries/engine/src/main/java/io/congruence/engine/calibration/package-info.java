/** The models' parameters, estimated from history by maximum likelihood. */
package io.congruence.engine.calibration;
