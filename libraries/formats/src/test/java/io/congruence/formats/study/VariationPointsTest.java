package io.congruence.formats.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.congruence.engine.study.AssetClass;
import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.CostMethod;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.Indexation;
import io.congruence.engine.study.Overlay;
import io.congruence.engine.study.RateModel;
import io.congruence.formats.fixtures.Plans;
import java.lang.reflect.RecordComponent;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The compiler makes the engine handle every kind. This makes the reader, and the plans that other tests run, do so too. */
class VariationPointsTest {
    private static final Set<Class<?>> READ = new HashSet<>();

    @BeforeAll
    static void readEveryPlan() {
        Plans.all().forEach(variant -> collect(variant.read().study()));
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                RateModel.class,
                CostMethod.class,
                FundingPolicy.class,
                AssetClass.class,
                Overlay.class,
                Benefit.class,
                Benefit.CreditedInterest.class,
                Indexation.class
            })
    void someStudyFileGivesEveryKind(Class<?> point) {
        assertThat(point.getPermittedSubclasses())
                .as("each kind of %s needs a reader case, and a variant in Plans that uses it", point.getSimpleName())
                .isNotEmpty()
                .isSubsetOf(READ);
    }

    private static void collect(Object value) {
        if (value instanceof Iterable<?> items) {
            items.forEach(VariationPointsTest::collect);
        } else if (value instanceof Optional<?> optional) {
            optional.ifPresent(VariationPointsTest::collect);
        } else if (value instanceof Record record) {
            READ.add(record.getClass());
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                try {
                    component.getAccessor().setAccessible(true);
                    collect(component.getAccessor().invoke(record));
                } catch (ReflectiveOperationException e) {
                    throw new LinkageError(component.toString(), e);
                }
            }
        }
    }
}
