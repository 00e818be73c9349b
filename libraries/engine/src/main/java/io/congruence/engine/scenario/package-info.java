/** Economic scenarios: the models that draw them, and the model-free paths that come out. */
package io.congruence.engine.scenario;
