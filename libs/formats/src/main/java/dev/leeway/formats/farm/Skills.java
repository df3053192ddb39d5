package dev.leeway.formats.farm;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Words;
import dev.leeway.offshore.Farm;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Skills as people list them. Each gets one spelling, so that tasks, work orders and the crew list agree. */
public final class Skills {
    private static final int MOST_OF_ONE = 100;
    private static final int LONGEST_LIST = 2000;
    private static final Pattern SEPARATOR = Pattern.compile("[;|+,\\n](?![^()]*\\))");
    private static final List<Pattern> COUNTED = Stream.of(
                    "(?<skill>.+?)(?: x|[×*]) ?(?<count>\\d{1,9})",
                    "(?<skill>.+?)\\(x?(?<count>\\d{1,3})x?\\)",
                    "(?<count>\\d{1,9}) ?(?:x |[×*])(?<skill>.+)")
            .map(form -> Pattern.compile(form, Pattern.CASE_INSENSITIVE))
            .toList();

    private Skills() {}

    /** "HV x2; blade repair" is hv, hv and blade-repair. */
    public static List<String> parse(String text) {
        return entries(text).stream().flatMap(entry -> counted(entry).stream()).toList();
    }

    /** What {@link #parse} reads back. */
    public static String text(List<String> skills) {
        return skills.stream()
                .distinct()
                .map(skill -> {
                    int count = Collections.frequency(skills, skill);
                    return count == 1 ? skill : skill + " x" + count;
                })
                .collect(Collectors.joining("; "));
    }

    /** In lower case, with hyphens between its words. */
    public static String spelling(String skill) {
        return Words.folded(Words.clean(skill)).replaceAll("[ _-]+", "-");
    }

    static Set<String> ofTasks(Farm farm) {
        return farm.tasks().stream()
                .flatMap(task -> task.skills().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The parts of a list. A separator in brackets is none. */
    static List<String> entries(String text) {
        if (text.length() > LONGEST_LIST) {
            throw new BadInputException(Words.quote(text) + " has over 2,000 characters. Shorten the list.");
        }
        return SEPARATOR
                .splitAsStream(text)
                .map(Words::clean)
                .filter(entry -> !Words.meansNothing(entry))
                .toList();
    }

    private static List<String> counted(String entry) {
        for (Pattern form : COUNTED) {
            Matcher parts = form.matcher(entry);
            if (parts.matches()) {
                int count = Integer.parseInt(parts.group("count"));
                if (count < 1 || count > MOST_OF_ONE) {
                    throw new BadInputException(
                            Words.quote(entry) + " asks for " + count + " with that skill. Give 1 to 100.");
                }
                return Collections.nCopies(count, spelling(parts.group("skill")));
            }
        }
        return List.of(spelling(entry));
    }
}
