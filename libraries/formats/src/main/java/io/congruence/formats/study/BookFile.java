package io.congruence.formats.study;

import io.congruence.engine.savings.Book;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.yaml.Setting;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads a book from a file of its own, or from a savings study. */
public record BookFile(Book book, List<Problem> warnings) {
    /** Throws {@code BadInput}. */
    public static BookFile read(StudySource source) {
        Problems problems = new Problems();
        Setting root = Setting.document(source.fileName(), source.text(), source.overrides(), problems);
        if (root.names().contains("book")) {
            if (StudyReader.readAny(source) instanceof CheckedSavings study) {
                return new BookFile(study.model().study().book(), study.warnings());
            }
        }
        root.get("version").whole(1, 2, 1);
        Optional<Book> book = new BookSection(root, new NamedFiles(source, problems)).read(OptionalInt.empty());
        root.reportUnknownKeys();
        problems.refuseIfAny();
        return new BookFile(book.orElseThrow(), problems.warnings());
    }
}
