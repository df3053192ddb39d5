package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.internal.Hours;
import java.util.ArrayList;
import java.util.List;

/** A stretch of time, in hours from the shift's start. Lists of them are in order, and do not touch. */
record Span(double from, double to) {
    /** Sums of hours that should just fit may miss by a rounding error. */
    static final double SLACK = 1e-9;

    double length() {
        return to - from;
    }

    boolean holds(double start, double end) {
        return from <= start + Hours.SLACK && end <= to + Hours.SLACK;
    }

    static void append(List<Span> spans, double from, double to) {
        if (!spans.isEmpty() && spans.getLast().to >= from - SLACK) {
            spans.add(new Span(spans.removeLast().from, to));
        } else if (to > from) {
            spans.add(new Span(from, to));
        }
    }

    static List<Span> common(List<Span> these, List<Span> those) {
        List<Span> both = new ArrayList<>();
        for (Span one : these) {
            for (Span other : those) {
                if (Math.min(one.to, other.to) > Math.max(one.from, other.from)) {
                    both.add(new Span(Math.max(one.from, other.from), Math.min(one.to, other.to)));
                }
            }
        }
        return both;
    }

    static List<Span> without(List<Span> spans, double from, double to) {
        return to <= from
                ? spans
                : common(
                        spans,
                        List.of(new Span(Double.NEGATIVE_INFINITY, from), new Span(to, Double.POSITIVE_INFINITY)));
    }

    static double longest(List<Span> spans) {
        return spans.stream().mapToDouble(Span::length).max().orElse(0);
    }
}
