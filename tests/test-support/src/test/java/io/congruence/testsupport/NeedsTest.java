package io.congruence.testsupport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs each of the cases below in a JUnit of its own, on a shared folder that holds tables/a.csv and b.csv. */
class NeedsTest {
    private final String realFolder = System.getProperty("alm.shared");

    @EnabledIfSystemProperty(named = "alm.cases", matches = "true")
    static class Cases {
        @Test
        @Needs(files = "tables")
        void declared() {
            assertThat(Needed.file("tables/a.csv")).hasContent("a");
        }

        @Test
        @Needs(files = {"tables", "absent.csv"})
        void missingFile() {
            fail("the body ran");
        }

        @Test
        @Needs(python = "no_such_module")
        void missingModule() {
            fail("the body ran");
        }

        @Test
        @Needs(files = "tables")
        void besideTheDeclaredFolder() {
            assertThat(Needed.file("tables/../b.csv")).exists();
        }

        @Test
        void swallowed() {
            assertThatThrownBy(() -> Needed.file("b.csv")).isNotNull();
        }

        @Test
        void undeclaredProgram() {
            assertThat(Needed.program(Program.CURL)).isNotEmpty();
        }

        @Test
        void undeclaredPython() {
            assertThat(Needed.python()).isNotEmpty();
        }

        @Test
        void assumption() {
            assumeTrue(false);
        }
    }

    @BeforeEach
    void useAFolderOfOurOwn(@TempDir Path folder) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("tables")).resolve("a.csv"), "a");
        Files.writeString(folder.resolve("b.csv"), "b");
        System.setProperty("alm.shared", folder.toString());
        System.setProperty("alm.cases", "true");
    }

    @AfterEach
    void restoreTheProperties() {
        System.setProperty("alm.shared", realFolder);
        System.clearProperty("alm.cases");
    }

    private static TestExecutionSummary run(String method, boolean required) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectMethod(Cases.class, method))
                                .configurationParameter("alm.requireShared", Boolean.toString(required))
                                .build(),
                        listener);
        return listener.getSummary();
    }

    private static void assertFails(TestExecutionSummary summary, String message) {
        assertThat(summary.getFailures())
                .singleElement()
                .satisfies(failure -> assertThat(failure.getException()).hasMessageContaining(message));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTestReachesWhatItDeclares(boolean required) {
        assertThat(run("declared", required).getTestsSucceededCount()).isOne();
    }

    @ParameterizedTest
    @CsvSource({"missingFile, absent.csv", "missingModule, Python with no_such_module"})
    void whatIsMissingSkipsTheTestOrFailsItByName(String method, String name) {
        assertThat(run(method, false).getTestsSkippedCount()).isOne();
        assertFails(run(method, true), name);
    }

    @ParameterizedTest
    @CsvSource({
        "besideTheDeclaredFolder, declare the shared file tables/../b.csv",
        "swallowed, declare the shared file b.csv",
        "undeclaredProgram, declare the program CURL",
        "undeclaredPython, declare Python",
        "assumption, may not skip itself"
    })
    void whatIsNotDeclaredFailsTheTestEvenIfItIsThere(String method, String message) {
        assertFails(run(method, false), message);
    }
}
