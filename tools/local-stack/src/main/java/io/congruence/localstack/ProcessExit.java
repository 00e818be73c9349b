package io.congruence.localstack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Tells whether a process is part-way through its exit, and may still hold its sockets and file locks.
 *
 * <p>Java cannot tell. On Linux a killed process loses its command line as soon as its first thread exits, but its
 * sockets close only with its last thread, once its memory has been freed. {@link ProcessHandle#isAlive} errs the other
 * way: it stays true for a zombie, which holds nothing and in a container may never be reaped.
 */
final class ProcessExit {
    /** The kernel's PF_EXITING flag, which it sets before the command line goes. */
    private static final long EXITING = 0x4;

    // Fields 3, 9 and 20 of /proc/PID/stat, counted from the one after the program's name.
    private static final int STATE = 0;
    private static final int FLAGS = 6;
    private static final int THREADS = 17;

    private ProcessExit() {}

    /** False for a process that runs or has gone, and on macOS, where {@link Ports} waits for the port instead. */
    static boolean isUnderWay(long pid) {
        try {
            return isUnderWay(Files.readString(Path.of("/proc", Long.toString(pid), "stat"), ISO_8859_1));
        } catch (IOException gone) {
            return false;
        }
    }

    /** Reads a line of /proc/PID/stat, in which the program's name may itself hold spaces and brackets. */
    static boolean isUnderWay(String stat) {
        String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", -1);
        if (fields.length <= THREADS) {
            return false;
        }
        boolean lastThreadHasEnded = fields[STATE].matches("[ZX]") && Integer.parseInt(fields[THREADS]) <= 1;
        return (Long.parseLong(fields[FLAGS]) & EXITING) != 0 && !lastThreadHasEnded;
    }
}
