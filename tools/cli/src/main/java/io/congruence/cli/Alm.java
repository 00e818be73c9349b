package io.congruence.cli;

import io.congruence.cli.calculations.AnnuitiesCommand;
import io.congruence.cli.calculations.CheckCommand;
import io.congruence.cli.calculations.InitCommand;
import io.congruence.cli.calculations.MembersCommand;
import io.congruence.cli.calculations.SchemaCommand;
import io.congruence.cli.calculations.TableCommand;
import io.congruence.cli.calculations.ValueCommand;
import io.congruence.cli.calibration.CalibrateCommand;
import io.congruence.cli.runs.AccountCommands;
import io.congruence.cli.runs.CancelCommand;
import io.congruence.cli.runs.DecideCommand;
import io.congruence.cli.runs.DeleteCommand;
import io.congruence.cli.runs.ExportCommand;
import io.congruence.cli.runs.ReportCommand;
import io.congruence.cli.runs.RunCommand;
import io.congruence.cli.runs.RunsCommand;
import io.congruence.cli.savings.SavingsCommand;
import io.congruence.cli.scenarios.ScenariosCommand;
import io.congruence.cli.stack.BackupCommand;
import io.congruence.cli.stack.CubeUserCommand;
import io.congruence.cli.stack.DownCommand;
import io.congruence.cli.stack.EnvCommand;
import io.congruence.cli.stack.LogsCommand;
import io.congruence.cli.stack.RestoreCommand;
import io.congruence.cli.stack.StatusCommand;
import io.congruence.cli.stack.UpCommand;
import io.congruence.cli.statics.BondsCommand;
import io.congruence.cli.statics.FlowsCommand;
import io.congruence.cli.statics.FrontierCommand;
import io.congruence.cli.statics.HorizonCommand;
import io.congruence.cli.statics.ImmuniseCommand;
import io.congruence.cli.statics.MatchCommand;
import io.congruence.formats.BadInput;
import io.congruence.localstack.StackFailure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point. Exit status: 0 done, 2 bad input, 1 any other failure. */
@Command(
        name = "alm",
        description =
                "Asset/liability management: projects a pension plan or a savings book over economic scenarios and compares strategies.",
        synopsisSubcommandLabel = "COMMAND",
        versionProvider = Installation.Version.class,
        subcommands = {
            RunCommand.class,
            RunsCommand.class,
            ReportCommand.class,
            DecideCommand.class,
            ExportCommand.class,
            AccountCommands.Dashboard.class,
            CancelCommand.class,
            DeleteCommand.class,
            InitCommand.class,
            CheckCommand.class,
            SchemaCommand.class,
            ValueCommand.class,
            AnnuitiesCommand.class,
            MembersCommand.class,
            TableCommand.class,
            ScenariosCommand.class,
            CalibrateCommand.class,
            BondsCommand.class,
            FlowsCommand.class,
            HorizonCommand.class,
            MatchCommand.class,
            ImmuniseCommand.class,
            FrontierCommand.class,
            SavingsCommand.class,
            UpCommand.class,
            DownCommand.class,
            StatusCommand.class,
            LogsCommand.class,
            EnvCommand.class,
            AccountCommands.AuditRecord.class,
            CubeUserCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            CompletionCommand.class
        })
public final class Alm {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    public static void main(String[] arguments) {
        // Kafka's client logs each failed attempt while the broker starts.
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "off");
        int status;
        try {
            status = new CommandLine(new Alm())
                    .setExpandAtFiles(false)
                    .setExecutionStrategy(ReadingFlag::execute)
                    .setParameterExceptionHandler((e, unused) -> misused(e))
                    .setExecutionExceptionHandler((e, command, parsed) -> failed(e))
                    .execute(arguments);
        } catch (OutOfMemoryError e) {
            Terminal.note("alm: out of memory; give Java more with JDK_JAVA_OPTIONS=-Xmx8g");
            status = 1;
        }
        System.exit(Terminal.couldNotWrite() ? Math.max(1, status) : status);
    }

    private static int misused(ParameterException e) {
        CommandLine command = e.getCommandLine();
        Terminal.note("alm: " + e.getMessage());
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            Terminal.note("Did you mean " + unmatched.getSuggestions().get(0) + "?");
        }
        Terminal.note(
                command.getSubcommands().isEmpty()
                        ? "See " + command.getCommandSpec().qualifiedName() + " --help."
                        : command.getUsageMessage().stripTrailing());
        return 2;
    }

    private static int failed(Exception e) {
        if (e instanceof BadInput refusal) {
            refusal.problems().forEach(problem -> Terminal.note("error: " + problem));
            return 2;
        }
        boolean hasUserMessage = e instanceof Failure
                || e instanceof StackFailure
                || e instanceof ServerUnavailable
                || e instanceof ArithmeticException;
        Terminal.note("alm: " + (hasUserMessage ? e.getMessage() : e.toString()));
        return e instanceof Failure failure ? failure.status() : 1;
    }
}
