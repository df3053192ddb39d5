package dev.leeway.formats;

import java.util.List;
import java.util.function.Consumer;

/** What a file held, and what its owner should know about how it was read. */
public record Loaded<T>(T value, List<String> warnings) {
    public Loaded {
        warnings = List.copyOf(warnings);
    }

    /** The value, after each warning has been handed on. */
    public T reporting(Consumer<String> listener) {
        warnings.forEach(listener);
        return value;
    }
}
