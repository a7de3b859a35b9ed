package io.scengen.api.http;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks the JSON body, read whatever its content type says. A record is bound strictly; a tree is left to the route. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface Body {
    /** JSON that the API description shows for a record. */
    String example() default "{}";
}
