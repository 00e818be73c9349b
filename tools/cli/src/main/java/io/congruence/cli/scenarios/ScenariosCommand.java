package io.congruence.cli.scenarios;

import io.congruence.cli.runs.SetCommands;
import picocli.CommandLine.Command;

/** {@code alm scenarios}. */
@Command(
        name = "scenarios",
        description = "Generate, validate and publish economic scenarios.",
        subcommands = {
            GenerateCommand.class,
            ValidateCommand.class,
            SetCommands.Publish.class,
            SetCommands.ListSets.class,
            SetCommands.Delete.class
        })
public final class ScenariosCommand {}
