package io.congruence.cli.runs;

import io.congruence.cli.Output;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;

/** A command on one existing run. */
abstract class OneRunCommand implements Callable<Integer> {
    @Mixin
    RunArgument run;

    @Mixin
    Server server;

    @Mixin
    Output output;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        run.requirePlausible();
        Gateway gateway = server.forReading();
        act(gateway, run.id(gateway));
        return 0;
    }

    abstract void act(Gateway gateway, String id) throws IOException, InterruptedException;
}
