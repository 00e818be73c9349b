package example;

import io.congruence.engine.bonds.Flow;
import io.congruence.engine.mortality.GompertzMakeham;
import java.util.stream.IntStream;

/** Values 1 a year in advance for the life of a person of 65, at 5%, on the Standard Ultimate Survival Model. */
public final class Annuity {
    private Annuity() {}

    public static void main(String[] arguments) {
        double[] alive = new GompertzMakeham(0.00022, 2.7e-6, 1.124).survival(65, 2026);
        System.out.println(Flow.value(
                IntStream.range(0, alive.length)
                        .mapToObj(year -> new Flow(year, alive[year]))
                        .toList(),
                time -> 0.05));
    }
}
