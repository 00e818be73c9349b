package io.congruence.cli.savings;

import picocli.CommandLine.Command;

/** {@code alm savings}. */
@Command(
        name = "savings",
        description = "Calculations on a book of savings contracts.",
        subcommands = ScheduleCommand.class)
public final class SavingsCommand {}
