package io.congruence.aggregator;

import io.congruence.engine.study.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Works on consecutive slices of a study's strategies in parallel. */
final class StrategySlices {
    /** Bounded, because each thread holds a slice's outcomes and a connection to the cube. */
    private static final ExecutorService THREADS =
            Executors.newFixedThreadPool(Math.min(4, Runtime.getRuntime().availableProcessors()), task -> {
                Thread thread = new Thread(task, "slices");
                thread.setDaemon(true);
                return thread;
            });

    private StrategySlices() {}

    /**
     * Returns or throws only once every slice has ended, unlike a parallel stream. So no write to the cube is still
     * under way when the Kafka record is committed or tried again.
     */
    static <T> List<T> map(List<Strategy> strategies, int size, Function<List<Strategy>, T> work) {
        List<CompletableFuture<T>> tasks = new ArrayList<>();
        for (int first = 0; first < strategies.size(); first += size) {
            List<Strategy> slice = strategies.subList(first, Math.min(strategies.size(), first + size));
            tasks.add(CompletableFuture.supplyAsync(() -> work.apply(slice), THREADS));
        }
        try {
            CompletableFuture.allOf(tasks.toArray(CompletableFuture[]::new)).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        return tasks.stream().map(CompletableFuture::join).toList();
    }
}
