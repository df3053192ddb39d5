package dev.leeway.formats.yaml;

import java.util.List;
import java.util.SequencedMap;

/** A parsed value. Its size counts what aliases expand to. */
sealed interface Node {
    int line();

    long size();

    record Scalar(int line, String text, boolean isNull) implements Node {
        @Override
        public long size() {
            return 1;
        }
    }

    record Sequence(int line, long size, List<Node> items) implements Node {}

    record Mapping(int line, long size, SequencedMap<String, Entry> entries) implements Node {}

    record Entry(int line, Node value) {}
}
