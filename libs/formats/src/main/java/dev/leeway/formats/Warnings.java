package dev.leeway.formats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Collects warnings, and folds those of one kind into the first so that a large file gives a short list. */
public final class Warnings {
    private final Map<String, Repeated> byKind = new LinkedHashMap<>();

    /** Keeps a warning once, however often it is given. */
    public void add(String warning) {
        byKind.putIfAbsent(warning, new Repeated(warning));
    }

    /** Keeps the first warning of a kind and counts the others. */
    public void count(String kind, Supplier<String> warning) {
        Repeated known = byKind.get(kind);
        if (known == null) {
            byKind.put(kind, new Repeated(warning.get()));
        } else {
            known.more++;
        }
    }

    public List<String> list() {
        return byKind.values().stream()
                .map(each -> each.more == 0 ? each.first : each.first + " (" + each.more + " more like it)")
                .toList();
    }

    private static final class Repeated {
        private final String first;
        private long more;

        Repeated(String first) {
            this.first = first;
        }
    }
}
