package io.congruence.engine.decision;

import java.util.List;

/**
 * By how much the best of many estimated scores overstates its strategy's true score: the winner's curse.
 *
 * <p>Each bootstrap draw gives every strategy a noise e, with the size and the correlations of its sampling error. Then
 * score + e and score - e are uncorrelated, so a winner that is picked by the first is valued without bias by the second
 * (data fission, Leiner and others 2023). The optimism is the best score less the mean of those values. It is 0 for a clear
 * winner, and right on average where the strategies are truly equal. Between the two it errs on the cautious side.
 */
final class Optimism {
    private Optimism() {}

    /** Takes each strategy's score and its noise by draw, the winner first. Never negative. */
    static double of(double[] scores, List<double[]> noises) {
        int draws = noises.get(0).length;
        double sum = 0;
        for (int draw = 0; draw < draws; draw++) {
            int picked = 0;
            for (int i = 1; i < scores.length; i++) {
                if (scores[i] + noises.get(i)[draw] > scores[picked] + noises.get(picked)[draw]) {
                    picked = i;
                }
            }
            // The winner's own noise has a mean of 0. Taking it off makes the result exactly 0 if it always wins.
            sum += scores[0] - scores[picked] + noises.get(picked)[draw] - noises.get(0)[draw];
        }
        return Math.max(0, sum / draws);
    }
}
