package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import io.congruence.testsupport.Needed;
import io.congruence.testsupport.Needs;
import io.congruence.testsupport.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Resources whose schemas come from the npm packages that packaging the dashboard installs. */
class OperatorsTest {
    @TempDir
    Path folder;

    private Manifests rendered(String overlay) {
        return Manifests.of(overlay, folder.resolve("home"));
    }

    @Test
    @Needs(programs = {Program.KUBECTL, Program.PROMTOOL})
    void theOtherOperatorsResourcesFitTheirSchemasAndTheAlertsPassPromtool() throws IOException {
        Manifests manifests = rendered("production");
        Path file =
                Files.writeString(folder.resolve("all.json"), manifests.all().toString());
        Playwright.run(folder.resolve("home"), "manifests.spec", Map.of("MANIFESTS", file.toString()));
        Path rules = Files.writeString(
                folder.resolve("rules.yaml"),
                manifests.get("PrometheusRule", "congruence").required("spec").toString());
        assertThat(new Command(folder.resolve("home"))
                        .program(List.of(Needed.program(Program.PROMTOOL), "check", "rules", rules.toString()))
                        .succeeded()
                        .out())
                .contains("6 rules found");
    }
}
