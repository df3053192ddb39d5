package dev.leeway.offshore.internal;

import dev.leeway.offshore.sailing.Technician;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells the certificates that anyone at sea needs from those for a kind of work. */
public final class Certificates {
    private static final Pattern TO_SAIL = Pattern.compile(
            "(?i)(.*\\b)?(medical|fitness|survival|bosiet|foet|huet|oguk|oeuk|eng-?1|bst|basic.safety)(\\b.*)?|gwo");

    private Certificates() {}

    /** Whether its expiry keeps someone ashore, even if a crew list has it among their skills. */
    public static boolean isNeededToSail(String name) {
        return TO_SAIL.matcher(name).matches();
    }

    /** The first of theirs that keeps someone ashore on this day. */
    public static Optional<String> keepingAshore(Technician technician, LocalDate day) {
        return technician.certificates().entrySet().stream()
                .filter(each -> each.getValue().isBefore(day))
                .map(Map.Entry::getKey)
                .filter(name -> isNeededToSail(name) || !technician.skills().contains(name))
                .findFirst();
    }
}
