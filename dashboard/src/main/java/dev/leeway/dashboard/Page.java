package dev.leeway.dashboard;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Part of a list. A book's pages have no {@code total}; the last one is shorter than the limit. */
public record Page<T>(@Nullable Long total, int offset, int limit, List<T> items) {}
