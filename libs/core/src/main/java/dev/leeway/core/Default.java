package dev.leeway.core;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What a record's component is when an event, a request or a stored state leaves it out, or gives it as null. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Default {
    /** As JSON spells it, without the quotes round a text: {@code true}, {@code PT15M} or {@code []}. */
    String value();
}
