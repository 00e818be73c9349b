package io.congruence.engine.scenario;

/** Gives any consecutive scenarios of a set, always with the same numbers. */
public interface PathSource {
    /** At year ends, as a run takes them. */
    Paths generate(int firstScenario, int scenarios);

    /** At every step, which is a year unless the set is monthly. */
    default Paths everyStep(int firstScenario, int scenarios) {
        return generate(firstScenario, scenarios);
    }
}
