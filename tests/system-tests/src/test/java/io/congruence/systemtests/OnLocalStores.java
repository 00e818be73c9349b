package io.congruence.systemtests;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.DisabledIf;

/** Marks a test of the local stack's own stores, which is skipped when the stores are containers. */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@DisabledIf(
        value = "io.congruence.systemtests.Stores#areContainers",
        disabledReason = "is about the local stack's own stores")
@interface OnLocalStores {}
