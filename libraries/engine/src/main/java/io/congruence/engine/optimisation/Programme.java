package io.congruence.engine.optimisation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * A linear or quadratic programme: minimise cost' x + x' Q x within bounds and linear constraints. Scale the
 * coefficients to about 1, as the solver's tolerances assume. Bounds may be infinite.
 */
public final class Programme {
    static {
        // Otherwise ojAlgo writes a notice about hardware to standard output.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private final ExpressionsBasedModel model = new ExpressionsBasedModel();
    private final List<double[]> bounds = new ArrayList<>();

    /** Variables are numbered from 0 as they are added. */
    public void variable(double least, double most, double cost) {
        Variable variable = model.addVariable().weight(cost);
        bounds.add(new double[] {least, most});
        if (Double.isFinite(least)) {
            variable.lower(least);
        }
        if (Double.isFinite(most)) {
            variable.upper(most);
        }
    }

    /** Adds the constraint that coefficients' x lies from least to most. */
    public void require(double[] coefficients, double least, double most) {
        Expression row = model.addExpression();
        IntStream.range(0, coefficients.length)
                .filter(i -> coefficients[i] != 0)
                .forEach(i -> row.set(i, coefficients[i]));
        if (Double.isFinite(least)) {
            row.lower(least);
        }
        if (Double.isFinite(most)) {
            row.upper(most);
        }
    }

    /** Adds x' Q x to the cost. */
    public void quadratic(double[][] matrix, double factor) {
        Expression form = model.addExpression().weight(1);
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                form.set(i, j, factor * matrix[i][j]);
            }
        }
    }

    /** Empty if the solver finds no optimum. Every value is within its bounds. */
    public Optional<double[]> minimise() {
        Optimisation.Result result = model.minimise();
        return result.getState().isOptimal()
                ? Optional.of(IntStream.range(0, bounds.size())
                        .mapToDouble(i -> Math.max(bounds.get(i)[0], Math.min(bounds.get(i)[1], result.doubleValue(i))))
                        .toArray())
                : Optional.empty();
    }
}
