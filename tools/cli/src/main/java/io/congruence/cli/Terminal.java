package io.congruence.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.congruence.formats.Problem;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.regex.Pattern;

/** Results go to standard output; progress and warnings to standard error. Both are UTF-8 whatever the locale. */
public final class Terminal {
    private static final PrintStream OUT = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    private static final PrintStream ERR = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);

    /** Text from a file or a server must not be able to move the cursor or recolour the screen. */
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\n\t]]");

    private Terminal() {}

    public static void print(String text) {
        OUT.println(CONTROL.matcher(text).replaceAll(" "));
    }

    static void printVerbatim(String text) {
        OUT.println(text);
    }

    public static void note(String text) {
        ERR.println(CONTROL.matcher(text).replaceAll(" "));
    }

    public static void warn(List<Problem> warnings) {
        warnings.forEach(warning -> note("warning: " + warning));
    }

    /** Whether standard error is a terminal. Java cannot tell, so the launcher says. */
    public static boolean isInteractive() {
        return Boolean.getBoolean("alm.terminal");
    }

    /** Replaces the current line of a terminal. */
    public static void redraw(String line) {
        ERR.print("\r\u001b[K" + line);
    }

    static boolean couldNotWrite() {
        return OUT.checkError();
    }
}
