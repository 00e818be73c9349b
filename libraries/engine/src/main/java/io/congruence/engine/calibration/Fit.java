package io.congruence.engine.calibration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * A model fitted by maximum likelihood, with k parameters and n observations. Parameters have the names of the study
 * file.
 *
 * @param standardErrors square roots of the diagonal of the inverse of minus the log-likelihood's Hessian
 * @param aic Akaike's criterion, 2 k - 2 logLikelihood; lower is better
 * @param bic the Bayesian criterion, k ln n - 2 logLikelihood; lower is better
 */
public record Fit(
        String model,
        Map<String, Double> parameters,
        Map<String, Double> standardErrors,
        double logLikelihood,
        int observations,
        double aic,
        double bic) {
    static Fit of(
            String model,
            List<String> names,
            double[] values,
            double[] errors,
            double logLikelihood,
            int observations) {
        Function<double[], Map<String, Double>> named = numbers -> {
            Map<String, Double> byName = new LinkedHashMap<>();
            names.forEach(name -> byName.put(name, numbers[byName.size()]));
            return byName;
        };
        return new Fit(
                model,
                named.apply(values),
                named.apply(errors),
                logLikelihood,
                observations,
                2 * (names.size() - logLikelihood),
                names.size() * Math.log(observations) - 2 * logLikelihood);
    }

    public double get(String parameter) {
        return Objects.requireNonNull(parameters.get(parameter));
    }
}
