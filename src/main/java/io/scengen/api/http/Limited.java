package io.scengen.api.http;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a route, or a controller, of whose kind only a few may run at once. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Limited {
    Kind value();

    enum Kind {
        ANALYSIS,
        TRANSFER
    }
}
