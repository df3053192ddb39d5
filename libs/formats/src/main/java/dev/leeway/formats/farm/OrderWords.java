package dev.leeway.formats.farm;

import dev.leeway.formats.Words;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Row;
import dev.leeway.offshore.sailing.WorkOrder.Priority;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Priorities and statuses, as people and maintenance systems write them. */
final class OrderWords {
    enum Status {
        CLOSED(
                "closed?|done|comp|completed?|(technically|work)completed?|finished|resolved|can|cancell?ed|rejected"
                        + "|deleted|void|erledigt|abgeschlossen|storniert",
                "TECO|CLSD|CNF|DLFL|DLT|TABG|ABGS"),
        HELD(
                "onhold.*|hold|held|blocked|suspended|deferred|postponed|locked|(waiting|awaiting).+|wappr|wmatl|wpcond"
                        + "|draft|gesperrt",
                "LKD|MSPT|HOLD|SPER"),
        OPEN(
                "open|new|todo|created|released|approved|appr|ready|planned|scheduled|wsch|assigned|active|pending"
                        + "|(not)?started|inprogress|inprg|wip|ongoing|overdue|incomplete|not(done|completed?)"
                        + "|part(ly|ial|ially)(done|completed?)?|offen|inarbeit",
                "CRTD|REL|PREL|PCNF|FREI|EROF");

        private final Pattern words;

        /** SAP lists several in one cell, such as REL CNF PRT. */
        private final Pattern codes;

        Status(String words, String codes) {
            this.words = Pattern.compile(words);
            this.codes = Pattern.compile("\\b(" + codes + ")\\b");
        }
    }

    private static final Map<Priority, String> PRIORITIES = Map.of(
            Priority.URGENT, "urgent|emergency|critical|immediate|veryhigh|highest|sehrhoch|dringend",
            Priority.HIGH, "high|important|hoch|h",
            Priority.NORMAL, "normal|medium|med|standard|routine|moderate|mittel|m",
            Priority.LOW, "low|verylow|lowest|niedrig|l");
    private static final Pattern RANKED = Pattern.compile("(?i)(?:p|prio|priority)? ?([1-9])(?:[.,]0+)?");

    private OrderWords() {}

    static Status status(Row row, Column column) {
        String text = row.text(column);
        return Stream.concat(
                        Stream.of(Status.values())
                                .filter(status ->
                                        status.words.matcher(Words.key(text)).matches()),
                        Stream.of(Status.values())
                                .filter(status -> status.codes.matcher(text).find()))
                .findFirst()
                .orElseGet(() -> {
                    row.warn(
                            "status " + Words.key(text),
                            () -> "the status " + Words.quote(text) + " was taken for open. If it is not, write"
                                    + " 'closed' or 'on hold'");
                    return Status.OPEN;
                });
    }

    /** A word decides, as in "2-High". */
    static Priority priority(Row row, Column column) {
        String text = row.text(column);
        String word = Words.key(text).replaceAll("^p?\\d+|\\d+$|priority", "");
        for (Priority priority : Priority.values()) {
            if (word.matches(PRIORITIES.getOrDefault(priority, ""))) {
                return priority;
            }
        }
        Matcher rank = RANKED.matcher(text);
        if (!rank.matches()) {
            throw row.fault(
                    column,
                    Words.quote(text) + " is not a priority",
                    "Write urgent, high, normal or low, or 1 to 4 in that order");
        }
        row.warn(
                "priority",
                () -> "priority 1 was read as urgent, 2 as high, 3 as normal, and 4 or more as low. If yours run"
                        + " otherwise, write those words");
        return switch (rank.group(1)) {
            case "1" -> Priority.URGENT;
            case "2" -> Priority.HIGH;
            case "3" -> Priority.NORMAL;
            default -> Priority.LOW;
        };
    }
}
