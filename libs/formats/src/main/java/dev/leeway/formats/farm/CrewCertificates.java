package dev.leeway.formats.farm;

import dev.leeway.formats.Words;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.ListTimes;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.table.Table;
import dev.leeway.offshore.internal.Certificates;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a crew list says of skills, and of the last days on which they and other certificates hold. */
final class CrewCertificates {
    static final Field SKILLS = Field.matching(
            "skills",
            "skill|qualifications?|competenc(e|es|y|ies)|qualifikation(en)?",
            "cert(s|ificates?|ifications?)",
            "crafts?|trades?");

    private static final String EXPIRES =
            "expir(?:es|y|ation|e|ing)|exp|valid ?(?:until|till|to|thru|through)|gültig bis";
    private static final Pattern HEADER = Pattern.compile("\\b(?:" + EXPIRES + "|renewal|due)\\b");
    private static final Pattern FILLER =
            Pattern.compile("\\b(?:cert(?:s|ificates?|ifications?)?|date|on|of|dd|mm|yy|yyyy)\\b");
    private static final Pattern INLINE = Pattern.compile("(?i)(.+?)[ (\\[:=@]+(?:(?:" + EXPIRES + "|until|to)[.: ]+)?"
            + "(\\d{1,4}[-/. ]\\w{1,9}[-/. ]\\d{2,4})[)\\]]?");
    private static final Pattern PART_OF_A_DATE =
            Pattern.compile("(?i).*(\\b(expir\\w+|until|lapsed)\\b|\\b20\\d\\d\\b|\\d/\\d).*");
    private static final Pattern FOR_EVER = Pattern.compile("never|noexpiry|unlimited|permanent");

    /** The name of what a plain "expires" is about. */
    private static final String UNNAMED = "certificate";

    record Held(List<String> skills, Map<String, LocalDate> certificates) {}

    private final Optional<Column> listed;
    private final Map<Column, String> expiries = new LinkedHashMap<>();

    /** Columns that are headed by a skill, with yes or no for each person. */
    private final Map<Column, String> ticked = new LinkedHashMap<>();

    private final Set<String> skills;

    CrewCertificates(Table table, Set<String> ofTasks) {
        listed = table.find(SKILLS);
        skills = new TreeSet<>(ofTasks);
        listed.ifPresent(column -> table.firstRows(_ -> true, CrewFile.MOST_TECHNICIANS)
                .forEach(row -> entries(row, column).forEach(entry -> {
                    Matcher dated = INLINE.matcher(entry);
                    skills.add(Skills.spelling(dated.matches() ? dated.group(1) : entry));
                })));
        for (Column column : table.columns()) {
            String words = Words.folded(column.header().replaceAll("(?<=\\p{L})(?=Exp|Valid)", " "))
                    .replaceAll("[^\\p{L}\\p{N}]+", " ");
            if (HEADER.matcher(words).find()) {
                String subject = HEADER.matcher(words).replaceAll("").strip();
                String name = Skills.spelling(FILLER.matcher(subject).replaceAll(""));
                expiries.put(
                        column,
                        Words.choice(subject, skills)
                                .or(() -> Words.choice(name, skills))
                                .orElse(name.isEmpty() ? UNNAMED : name));
                table.explain(expiries.get(column) + " expires", column.label());
            } else if (!table.isChosen(column) && table.sample().stream().allMatch(row -> isTick(row, column))) {
                Words.choice(column.header(), ofTasks).ifPresent(skill -> ticked.put(column, skill));
            }
        }
        if (listed.isEmpty() && ticked.isEmpty() && !ofTasks.isEmpty()) {
            table.warn("there is no 'skills' column, so nobody has " + String.join(" or ", ofTasks) + ". Add one");
        }
    }

    private static boolean isTick(Row row, Column column) {
        return row.isEmpty(column) || Words.yesOrNo(row.text(column)).isPresent();
    }

    private static List<String> entries(Row row, Column column) {
        return ListCells.at(row, () -> Skills.entries(row.text(column)));
    }

    List<Column> columns() {
        return Stream.of(listed.stream(), expiries.keySet().stream(), ticked.keySet().stream())
                .flatMap(each -> each)
                .toList();
    }

    Held of(Row row, String name, ListTimes times) {
        Set<String> own = new LinkedHashSet<>();
        Map<String, LocalDate> lastDays = new TreeMap<>();
        BinaryOperator<LocalDate> earlier = BinaryOperator.minBy(Comparator.<LocalDate>naturalOrder());
        listed.ifPresent(column -> entries(row, column).forEach(entry -> {
            Matcher dated = INLINE.matcher(entry);
            if (!dated.matches() && PART_OF_A_DATE.matcher(entry).matches()) {
                throw row.fault(
                        column,
                        Words.quote(entry) + " seems to say when a skill ends, but not on which day",
                        "Write it as hv until 2027-03-31");
            }
            String skill = Skills.spelling(dated.matches() ? dated.group(1) : entry);
            own.add(skill);
            if (dated.matches()) {
                lastDays.merge(skill, times.day(row, column, dated.group(2)), earlier);
            }
        }));
        ticked.forEach((column, skill) -> {
            if (row.flag(column)) {
                own.add(skill);
            }
        });
        expiries.forEach((column, certificate) -> {
            boolean needed = own.contains(certificate)
                    || !skills.contains(certificate)
                    || Certificates.isNeededToSail(certificate);
            if (row.isEmpty(column)
                    || FOR_EVER.matcher(Words.key(row.text(column))).matches()) {
                if (needed && row.isEmpty(column) && !lastDays.containsKey(certificate)) {
                    row.warn(
                            "no date " + certificate,
                            () -> name + " has no date in " + column.label() + ", so it was taken not to expire."
                                    + " Give the date, or write 'never'");
                }
            } else if (needed) {
                lastDays.merge(certificate, times.day(row, column, row.text(column)), earlier);
            } else {
                row.warn(
                        "no skill " + certificate,
                        () -> name + " has a date in " + column.label() + ", but not the skill, and gets no job that"
                                + " needs it. If they have it, add " + certificate + " to their skills");
            }
        });
        return new Held(List.copyOf(own), lastDays);
    }
}
