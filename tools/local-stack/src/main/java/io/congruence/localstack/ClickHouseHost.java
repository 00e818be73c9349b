package io.congruence.localstack;

import com.sun.jna.NativeLibrary;

/** The process that holds ClickHouse. Arguments: the path of libchdb, then those of {@code clickhouse local}. */
public final class ClickHouseHost {
    private ClickHouseHost() {}

    public static void main(String[] arguments) {
        NativeLibrary chdb = NativeLibrary.getInstance(arguments[0]);
        // The JVM needs the signals for itself.
        chdb.getFunction("chdb_set_signal_handlers_enabled").invokeVoid(new Object[] {0});
        String[] argv = arguments.clone();
        argv[0] = "clickhouse";
        // Its query never ends, so a return is a failure, which the engine has printed.
        chdb.getFunction("chdb_query_cmdline").invokePointer(new Object[] {argv.length, argv});
        Runtime.getRuntime().halt(1);
    }
}
