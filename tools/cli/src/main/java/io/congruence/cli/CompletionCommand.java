package io.congruence.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code alm generate-completion}. Picocli's own has a --help that clashes with ours. */
@Command(
        name = "generate-completion",
        description = "Print completions for bash and zsh: source <(alm generate-completion).")
final class CompletionCommand implements Runnable {
    @Spec
    CommandSpec command;

    @Override
    public void run() {
        Terminal.printVerbatim(AutoComplete.bash("alm", command.root().commandLine()));
    }
}
