package dev.leeway.offshore;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** How each shift's trips are chosen. */
public enum Policy {
    /** Gives each visit a value and takes the patterns that are worth more than their trip. */
    PRICED,
    /** Oldest failure first, spare seats to preventive work. */
    REPAIRS_FIRST,
    /** The heuristic of Gutierrez-Alcoba (2017), section 6.4. */
    THESIS;

    /** As users write it, such as repairs-first. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Policy named(String label) {
        List<String> labels = Arrays.stream(values()).map(Policy::label).toList();
        return values()[Checks.indexOf("--policy", "policy", label.toLowerCase(Locale.ROOT), labels)];
    }
}
