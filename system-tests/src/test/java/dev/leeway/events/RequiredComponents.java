package dev.leeway.events;

import java.lang.reflect.RecordComponent;

/** Lends the JSON mapping's own rule to the tests of other packages. */
public final class RequiredComponents {
    private RequiredComponents() {}

    public static boolean include(RecordComponent component) {
        return RecordRules.isRequired(component);
    }
}
