package io.congruence.engine.liability;

import java.util.List;

/**
 * Where some of one person, and of a pension of 1, are expected to be at a year's end.
 *
 * @param amount the yearly pension, before indexation
 */
record Transition(Beneficiary to, double people, double amount) {
    /** Lists a move unless nobody makes it, so that no table is read for people who do not exist. */
    static void add(List<Transition> transitions, Beneficiary to, double people, double amount) {
        if (people > 0) {
            transitions.add(new Transition(to, people, amount));
        }
    }
}
