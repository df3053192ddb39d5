package dev.leeway.dashboard;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites the libraries' messages, which name the command line's options, to name the API's form fields. A field stands
 * bare as a message's place, as in "from: ...", and elsewhere in backticks, as in `dateOrder=dmy`. The page turns both
 * into its labels.
 */
final class Wording {
    /** Each is a form field under its name in camel case, or under the name in {@link #RENAMED}. */
    private static final Set<String> OPTIONS = Set.of(
            "backlog-days",
            "column",
            "date-order",
            "decimal-mark",
            "encoding",
            "failures",
            "first-date",
            "fleet",
            "from",
            "gap",
            "inflation",
            "known-ahead",
            "method",
            "min-availability",
            "missing-days",
            "policy",
            "sales",
            "scenarios",
            "sheet",
            "shifts",
            "task",
            "time-zone",
            "unit",
            "vary",
            "weather",
            "where",
            "wind-height",
            "years");

    private static final Map<String, String> RENAMED = Map.of("time-zone", "fileTimeZone");

    /** Places that an event calls otherwise than the form that fills them. */
    private static final Map<String, String> PLACES = Map.of(
            "grace", "graceMinutes",
            "notice", "noticeMinutes",
            "staleAfter", "staleAfterMinutes",
            "windHeightM", "windHeight");

    /** What may follow an option as its value. Anything else is the rest of the sentence. */
    private static final Map<String, Pattern> VALUES = Map.ofEntries(
            Map.entry("unit", Pattern.compile("'?[\\w:-]+=[\\w/.]*\\w'?")),
            Map.entry("where", Pattern.compile("'[^']*'|[\\w:]+!?=[\\w.|-]*\\w")),
            Map.entry("column", Pattern.compile("'[\\w:-]+=[^']+'|[\\w:-]+=([A-Z,]*[A-Z]\\b|none|\\d+)")),
            Map.entry("date-order", Pattern.compile("dmy|mdy|ymd")),
            Map.entry("decimal-mark", Pattern.compile("point|comma")),
            Map.entry("encoding", Pattern.compile("\\w+-\\d+")),
            Map.entry("known-ahead", Pattern.compile("none|[A-Z,]*[A-Z]")),
            Map.entry("method", Pattern.compile("[a-z-]+")),
            Map.entry("missing-days", Pattern.compile("closed|zero")),
            Map.entry("task", Pattern.compile("'?[\\w*]+=\\w+'?")),
            Map.entry("time-zone", Pattern.compile("(FILE=)?ZONE|UTC|[+-]\\d\\d:\\d\\d|\\w+/[\\w/-]+")));

    private static final Pattern OPTION = Pattern.compile("(?<![^ (])--([a-z]+(?:-[a-z]+)*)");
    private static final Pattern PLACE = Pattern.compile("^(?:\\w+\\.)*(\\w+)(?=: )");
    private static final Pattern DURATION = Pattern.compile("\\bPT(?:-?[\\d.]+[HMS])+");

    private Wording() {}

    static String forApi(String message) {
        // The API has no time limit to raise.
        return message.contains("--") ? fields(message.replace("--time-limit or ", "")) : message;
    }

    /** Also renames the place. The API takes a site's routine only from a form, with its durations in minutes. */
    static String forRefusal(String message) {
        Matcher place = PLACE.matcher(message);
        String field = place.find() ? PLACES.get(place.group(1)) : null;
        return field == null
                ? forApi(message)
                : field + DURATION.matcher(message.substring(place.end())).replaceAll(Wording::minutes);
    }

    private static String fields(String message) {
        var text = new StringBuilder();
        int done = 0;
        for (MatchResult option : OPTION.matcher(message).results().toList()) {
            String name = option.group(1);
            if (!OPTIONS.contains(name)) {
                continue;
            }
            String value = valueAt(message, option.end(), name);
            boolean isPlace = option.start() == 0 && message.startsWith(":", option.end());
            text.append(message, done, option.start()).append(isPlace ? field(name) : quoted(name, value));
            done = option.end() + (value.isEmpty() ? 0 : 1 + value.length());
        }
        return text.append(message, done, message.length()).toString();
    }

    private static String valueAt(String message, int end, String option) {
        Pattern values = VALUES.get(option);
        if (values == null || !message.startsWith(" ", end)) {
            return "";
        }
        Matcher value = values.matcher(message).region(end + 1, message.length());
        return value.lookingAt() ? value.group() : "";
    }

    private static String quoted(String option, String value) {
        boolean says = !value.isEmpty() && !value.endsWith("ZONE");
        return "`" + field(option) + (says ? "=" + value.replace("'", "") : "") + "`";
    }

    private static String field(String option) {
        return RENAMED.getOrDefault(
                option,
                Pattern.compile("-(.)")
                        .matcher(option)
                        .replaceAll(next -> next.group(1).toUpperCase(Locale.ROOT)));
    }

    private static String minutes(MatchResult duration) {
        Duration length = Duration.parse(duration.group());
        return length.toSecondsPart() == 0 ? length.toMinutes() + " min" : length.toSeconds() + " s";
    }
}
