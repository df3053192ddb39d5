package dev.leeway.formats;

import java.util.List;

/** What a file held, and what its owner should know about how it was read. */
public record Loaded<T>(T value, List<String> warnings) {
    public Loaded {
        warnings = List.copyOf(warnings);
    }
}
