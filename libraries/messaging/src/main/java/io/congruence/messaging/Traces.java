package io.congruence.messaging;

import com.google.errorprone.annotations.MustBeClosed;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import io.opentelemetry.context.propagation.TextMapGetter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Carries one trace from a submission, through PostgreSQL and the records' headers, to every batch of its run. */
public final class Traces {
    static final String HEADER = "traceparent";

    private static final TextMapGetter<String> PARENT = new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(String parent) {
            return List.of(HEADER);
        }

        @Override
        public @Nullable String get(@Nullable String parent, String key) {
            return key.equals(HEADER) ? parent : null;
        }
    };

    private Traces() {}

    /** The current W3C traceparent; null unless tracing is on. */
    public static @Nullable String current() {
        Map<String, String> headers = new HashMap<>();
        W3CTraceContextPropagator.getInstance()
                .inject(Context.current(), headers, (unused, key, value) -> headers.put(key, value));
        return headers.get(HEADER);
    }

    @MustBeClosed
    public static Scope resume(@Nullable String parent) {
        return W3CTraceContextPropagator.getInstance()
                .extract(Context.root(), parent, PARENT)
                .makeCurrent();
    }

    /** Runs the work in a consumer span, as a child of the given W3C traceparent. */
    static void span(Tracer tracer, @Nullable String parent, String topic, String key, Runnable work) {
        Span span = tracer.spanBuilder(topic + " process")
                .setSpanKind(SpanKind.CONSUMER)
                .setParent(W3CTraceContextPropagator.getInstance().extract(Context.root(), parent, PARENT))
                .setAttribute("messaging.kafka.message.key", key)
                .startSpan();
        try (Scope unused = span.makeCurrent()) {
            work.run();
        } catch (RuntimeException e) {
            span.setStatus(StatusCode.ERROR);
            throw e;
        } finally {
            span.end();
        }
    }
}
