package io.congruence.systemtests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.congruence.engine.study.AssetClass;
import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.CostMethod;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.Indexation;
import io.congruence.engine.study.Overlay;
import io.congruence.engine.study.RateModel;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final List<String> SERVICES =
            List.of("scenario-generator", "liability-service", "asset-service", "aggregator", "gateway");
    private static final List<String> LIBRARIES = List.of(
            "libraries/engine",
            "libraries/formats",
            "libraries/contracts",
            "libraries/retry",
            "libraries/messaging",
            "libraries/worker",
            "libraries/cube",
            "tools/local-stack",
            "tools/cli");
    private static final JavaClasses CODE = new ClassFileImporter()
            .importPaths(Stream.concat(SERVICES.stream(), LIBRARIES.stream())
                    .map(module -> Command.ROOT.resolve(module).resolve("target/classes"))
                    .toList());

    private static String[] packages(String prefix, String names) {
        return Stream.of(names.split(" ", -1))
                .map(name -> "io.congruence." + prefix + name.replace("-", "") + "..")
                .toArray(String[]::new);
    }

    @Test
    void theEngineIsPlainJavaWithoutInputOrOutput() {
        classes()
                .that()
                .resideInAPackage("io.congruence.engine..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "io.congruence.engine..",
                        "java.lang..",
                        "java.util..",
                        "java.time..",
                        "org.apache.commons.rng..",
                        "org.hipparchus..",
                        "org.ojalgo..",
                        "java.math..",
                        "org.jspecify..")
                .check(CODE);
    }

    @ParameterizedTest
    @CsvSource({
        "mortality, study scenario liability asset balance",
        "study, scenario liability asset balance",
        "scenario, liability asset balance",
        "liability, asset balance",
        "asset, liability balance",
        "balance, savings model",
        "savings, model"
    })
    void theEnginesPackagesFollowTheData(String name, String unknown) {
        noClasses()
                .that()
                .resideInAnyPackage(packages("engine.", name))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages("engine.", unknown))
                .check(CODE);
    }

    @Test
    void noModuleUsesAServiceAndNoneAreInACycle() {
        for (String service : SERVICES) {
            noClasses()
                    .that()
                    .resideOutsideOfPackages(packages("", service))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages("", service))
                    .check(CODE);
        }
        slices().matching("io.congruence.(*)..").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void noServiceKnowsTheKindsOfStudy() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("", String.join(" ", SERVICES) + " worker cube"))
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "io\\.congruence\\..*\\.(PensionModel|SavingsModel|Study|SavingsStudy|CheckedStudy|CheckedSavings)")
                .check(CODE);
    }

    @Test
    void theContractsStandAlone() {
        noClasses()
                .that()
                .resideInAPackage("io.congruence.contracts..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages("", "engine formats retry messaging worker cube"))
                .check(CODE);
    }

    @Test
    void membersReachNeitherKafkaNorTheCube() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("", "messaging cube aggregator asset-service scenario-generator"))
                .should()
                .dependOnClassesThat()
                .haveNameMatching("io\\.congruence\\..*\\.(Member|Checked|CheckedStudy|StudyPackage)")
                .check(CODE);
    }

    @Test
    void onlyTheCubeSpeaksSqlToClickHouse() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.congruence.cube..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.clickhouse..", "java.sql..")
                .check(CODE);
    }

    /** A test of one kind says nothing when a new kind comes. Abstract methods and visitors make the compiler ask. */
    @Test
    void noKindOfAVariationPointIsToldApartByInstanceof() {
        List<Class<?>> points = List.of(
                RateModel.class,
                CostMethod.class,
                FundingPolicy.class,
                AssetClass.class,
                Overlay.class,
                Benefit.class,
                Benefit.CreditedInterest.class,
                Indexation.class);

        assertThat(CODE.stream().flatMap(owner -> owner.getInstanceofChecks().stream()))
                .isNotEmpty()
                .filteredOn(check -> points.stream().anyMatch(check.getRawType()::isAssignableTo))
                .isEmpty();
    }
}
