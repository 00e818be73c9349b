package io.congruence.cli.runs;

import com.fasterxml.jackson.databind.JsonNode;
import io.congruence.cli.Output;
import io.congruence.cli.TextTable;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The commands that give the dashboard's sign-in address and the audit record. */
public final class AccountCommands {
    private AccountCommands() {}

    /** A command that reads from the gateway and changes nothing. */
    abstract static class GatewayQuery implements Callable<Integer> {
        @Mixin
        Server server;

        @Mixin
        Output output;

        abstract void act(Gateway api) throws IOException;

        @Override
        public final Integer call() throws IOException, InterruptedException {
            act(server.forReading().at("/api/v1"));
            return 0;
        }
    }

    /** {@code alm dashboard}. */
    @Command(
            name = "dashboard",
            description = "Print the dashboard's address. The local one signs you in, for twelve hours.")
    public static final class Dashboard extends GatewayQuery {
        @Override
        void act(Gateway api) throws IOException {
            String address = api.dashboard("");
            output.print(Map.of("address", address), () -> address);
        }
    }

    /** {@code alm audit}. */
    @Command(name = "audit", description = "Who submitted, exported, cancelled and deleted what, the newest first.")
    public static final class AuditRecord extends GatewayQuery {
        @Option(names = "--limit", paramLabel = "N", description = "Default: 1000.")
        int limit = 1000;

        @Override
        void act(Gateway api) throws IOException {
            JsonNode entries = api.list("/audit?limit=" + limit);
            TextTable table = new TextTable(6).row("When", "Workspace", "Who", "Did", "Name", "Run");
            entries.forEach(entry -> table.row(Stream.of("at", "workspace", "who", "action", "name", "run")
                    .map(key -> entry.path(key).asText(""))
                    .toArray()));
            output.print(entries, table::toString);
        }
    }
}
