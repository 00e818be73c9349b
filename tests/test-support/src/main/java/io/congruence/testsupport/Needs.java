package io.congruence.testsupport;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;

/**
 * What a test, or every test of a class, needs from outside the repository. If something is missing, the test is
 * skipped before its body runs, and the reason names it; with {@code -Dalm.requireShared=true} it fails instead. The
 * body reaches what is declared through {@link Needed}.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Tag("needs")
public @interface Needs {
    /** Files or folders of the shared folder ({@code -Dalm.shared}), which may not be redistributed. */
    String[] files() default {};

    /** Programs on the PATH. */
    Program[] programs() default {};

    /** Modules that one {@code python3} on the PATH must all have. */
    String[] python() default {};
}
