package io.congruence.cli.calculations;

import io.congruence.cli.Failure;
import io.congruence.cli.Output;
import io.congruence.cli.StudyArgument;
import io.congruence.engine.study.Member;
import io.congruence.formats.Words;
import io.congruence.formats.study.CheckedStudy;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code alm value}. */
@Command(
        name = "value",
        description = "The opening valuation on both bases, its sensitivities and cash flows; or one member's trace.")
public final class ValueCommand implements Callable<Integer> {
    @Mixin
    StudyArgument input;

    @Option(
            names = "--member",
            paramLabel = "ID",
            description = "Follow this member year by year on the funding basis.")
    @Nullable
    String memberId;

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException {
        CheckedStudy checked = CheckedStudy.of(input.read());
        if (memberId == null) {
            ValuationReport valuation = ValuationReport.of(checked.study(), checked.members());
            output.print(valuation, valuation::text);
        } else {
            String id = memberId;
            Member member = checked.members().stream()
                    .filter(candidate -> candidate.id().equals(id))
                    .findFirst()
                    .orElseThrow(() -> Failure.badInput("--member: the member file has no id " + Words.quoted(id)));
            TraceReport trace = TraceReport.of(checked.study(), member);
            output.print(trace, trace::text);
        }
        return 0;
    }
}
