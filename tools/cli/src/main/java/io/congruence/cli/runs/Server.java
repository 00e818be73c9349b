package io.congruence.cli.runs;

import io.congruence.cli.Failure;
import io.congruence.cli.Installation;
import io.congruence.cli.Terminal;
import io.congruence.formats.Words;
import io.congruence.localstack.LocalStack;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of gateway: the flag, else ALM_SERVER, else the local stack. */
public final class Server {
    /** The parts that must be up for the gateway to report on a run. */
    private static final Set<String> NEEDED_TO_ANSWER = Set.of("gateway", "postgres", "clickhouse");

    @Option(
            names = "--server",
            paramLabel = "URL",
            description = "The gateway (default: ALM_SERVER, else the local stack). Its token is read from ALM_TOKEN.")
    @Nullable
    String url;

    /** For a new run: every part of a local stack must be up and current. */
    Gateway forRunning() throws IOException, InterruptedException {
        return connect(true);
    }

    /** For reading runs and sets: the local stack is started only if a part that must answer is down. */
    Gateway forReading() throws IOException, InterruptedException {
        return connect(false);
    }

    /** The header of a published scenario set (its names and opening curves), to check a study that reuses it. */
    public Optional<byte[]> headOf(UUID set) {
        try {
            return Optional.of(
                    forReading().sets().report(set + "/head").path("base64").binaryValue());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Failure.other("interrupted");
        }
    }

    private Gateway connect(boolean needsEveryPart) throws IOException, InterruptedException {
        String address = url != null ? url : System.getenv().getOrDefault("ALM_SERVER", "");
        if (url != null || !address.isEmpty()) {
            return remote(address);
        }
        LocalStack stack = Installation.localStack();
        boolean answers =
                stack.status().stream().allMatch(part -> part.up() || !NEEDED_TO_ANSWER.contains(part.name()));
        if ((needsEveryPart || !answers) && !stack.up(Terminal::note).isEmpty()) {
            Terminal.note("The local stack is up and stays up; alm down stops it. Its data is in "
                    + stack.home().root());
        }
        Map<String, String> local = stack.environment();
        return new Gateway(
                Objects.requireNonNull(local.get("ALM_SERVER")),
                Objects.requireNonNull(local.get("ALM_TOKEN")),
                Optional.of(stack));
    }

    private static Gateway remote(String address) {
        if (!address.matches("https?://([\\w.-]+|\\[[0-9a-fA-F:]+])(:\\d{1,5})?(/[\\w./~-]*)?")) {
            throw Failure.badInput(
                    "the server " + Words.quoted(address) + " is not an address such as https://alm.example.com");
        }
        String token = System.getenv().getOrDefault("ALM_TOKEN", "").strip();
        if (!token.matches("\\p{Graph}+")) {
            throw Failure.badInput("set ALM_TOKEN to the token of " + address);
        }
        return new Gateway(address.replaceFirst("/+$", ""), token, Optional.empty());
    }
}
