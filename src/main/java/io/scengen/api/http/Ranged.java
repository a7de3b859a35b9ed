package io.scengen.api.http;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;

/** Marks a route that has an entity tag and byte ranges, and so evaluates {@link Preconditions} itself. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@API(status = INTERNAL)
public @interface Ranged {}
