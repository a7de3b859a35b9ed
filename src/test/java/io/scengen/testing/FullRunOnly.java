package io.scengen.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** A slow test that cannot be scaled down by {@link Trials}. It runs where all trials do, as in CI. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@EnabledIfSystemProperty(named = "trials.percent", matches = "\\d{3,}", disabledReason = "trials.percent is below 100")
public @interface FullRunOnly {}
