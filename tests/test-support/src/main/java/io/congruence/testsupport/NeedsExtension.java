package io.congruence.testsupport;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.junit.platform.commons.support.AnnotationSupport;
import org.opentest4j.TestAbortedException;

/** Enforces {@link Needs}. JUnit registers it for every test of a module that depends on this one. */
public final class NeedsExtension
        implements ExecutionCondition,
                BeforeAllCallback,
                BeforeEachCallback,
                TestExecutionExceptionHandler,
                AfterEachCallback,
                AfterAllCallback {
    /** The running test on top, and its class below. */
    private static final ThreadLocal<Deque<Scope>> RUNNING = ThreadLocal.withInitial(ArrayDeque::new);

    private record Scope(ExtensionContext context, List<Needs> declared, List<AssertionError> refusals) {}

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        List<String> missing = declaredFor(context).stream()
                .flatMap(needs -> Machine.missing(needs).stream())
                .toList();
        if (missing.isEmpty()) {
            return ConditionEvaluationResult.enabled("nothing is missing");
        }
        String reason = context.getDisplayName() + " needs " + String.join(", ", missing);
        if (context.getConfigurationParameter("alm.requireShared", Boolean::valueOf)
                .orElse(false)) {
            throw new IllegalStateException(reason + ", and alm.requireShared forbids skipping it");
        }
        // Maven prints only how many tests were skipped.
        System.out.println("Skipped: " + reason);
        return ConditionEvaluationResult.disabled(reason);
    }

    private static List<Needs> declaredFor(ExtensionContext context) {
        List<Needs> declared = new ArrayList<>();
        AnnotationSupport.findAnnotation(context.getTestMethod(), Needs.class).ifPresent(declared::add);
        AnnotationSupport.findAnnotation(context.getTestClass(), Needs.class).ifPresent(declared::add);
        return declared;
    }

    /** The running test's declaration that covers something. Without one, the test fails now and again at its end. */
    static Needs declaration(String what, Predicate<Needs> covers) {
        Optional<Scope> running = Optional.ofNullable(RUNNING.get().peek());
        return running.flatMap(scope -> scope.declared().stream().filter(covers).findFirst())
                .orElseThrow(() -> {
                    AssertionError refusal = new AssertionError("declare " + what + " with @Needs");
                    running.ifPresent(scope -> scope.refusals().add(refusal));
                    return refusal;
                });
    }

    @Override
    public void handleTestExecutionException(ExtensionContext context, Throwable thrown) throws Throwable {
        throw thrown instanceof TestAbortedException
                ? new AssertionError("a test may not skip itself; declare what it needs with @Needs", thrown)
                : thrown;
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        beforeEach(context);
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        RUNNING.get().push(new Scope(context, declaredFor(context), new ArrayList<>()));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Scope scope = RUNNING.get().peek();
        // JUnit also calls this when an earlier extension has failed and no scope was opened.
        if (scope != null && scope.context().equals(context)) {
            RUNNING.get().pop();
            if (!scope.refusals().isEmpty()) {
                throw scope.refusals().get(0);
            }
        }
    }

    @Override
    public void afterAll(ExtensionContext context) {
        afterEach(context);
    }
}
