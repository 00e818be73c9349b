/** Small types that every part of the engine shares: arrays with named axes, and argument checks. */
package io.congruence.engine;
