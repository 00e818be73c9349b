/** Programs for developers: timings of a running platform, and the examples' synthetic members. */
package io.congruence.benchmarks;
