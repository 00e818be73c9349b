package io.congruence.formats.members;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.congruence.engine.study.AgeBasis;
import io.congruence.engine.study.Member;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.study.MembersSection;
import io.congruence.formats.yaml.Setting;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/** Reads a member file as a study would, on 31 December 2025. */
record Reading(MemberFile file, List<String> warnings) {
    static final LocalDate DATE = LocalDate.of(2025, 12, 31);

    /** Takes the keys under {@code members} as YAML. */
    static Reading of(byte[] bytes, String settings, AgeBasis basis) {
        Problems problems = new Problems();
        Setting keys = Setting.document("study", "{" + settings + "}", List.of(), problems);
        MemberSettings read = MembersSection.read(keys, key -> "members." + key);
        keys.reportUnknownKeys();
        Optional<MemberFile> file = problems.attempt(() -> MemberFile.read(
                new InputFile("m.csv", bytes), read, DATE, basis, EnumSet.allOf(Column.class), problems));
        problems.refuseIfAny();
        return new Reading(
                file.orElseThrow(),
                problems.warnings().stream().map(Problem::toString).toList());
    }

    static Reading of(byte[] bytes, String settings) {
        return of(bytes, settings, AgeBasis.LAST_BIRTHDAY);
    }

    static Reading of(String text, String settings) {
        return of(text.getBytes(StandardCharsets.UTF_8), settings);
    }

    static byte[] sample(String name) {
        try (InputStream in = Reading.class.getResourceAsStream("/members/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> refusal(Runnable read) {
        return catchThrowableOfType(BadInput.class, read::run).problems().stream()
                .map(Problem::toString)
                .toList();
    }

    List<Member> members() {
        return file.members();
    }
}
