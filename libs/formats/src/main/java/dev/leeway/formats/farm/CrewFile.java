package dev.leeway.formats.farm;

import static dev.leeway.formats.farm.ListCells.filled;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Report;
import dev.leeway.formats.Source;
import dev.leeway.formats.Words;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.ListTimes;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.table.Table;
import dev.leeway.formats.table.TableWriter;
import dev.leeway.offshore.Base;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.sailing.Technician;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and writes crew lists. Times without an offset are on the farm's clock. */
public final class CrewFile {
    private static final Field NAME = Field.matching(
            "name",
            "(technician|tech|employee|person|full|display|crew|staff)(name|member)?|techniker|mitarbeiter",
            "initials");
    private static final Field FIRST_NAME = Field.matching("first-name", "givenname|forename|vorname");
    private static final Field SURNAME = Field.matching("surname", "lastname|familyname|nachname");
    private static final Field BASE =
            Field.matching("base", "(home)?(base|port|harbou?r)(id|name)?|hafen", "location|site|standort");
    private static final Field ROTATION = Field.matching("rotation", "rota|roster|(shift|work|rotation)?pattern");
    private static final Field FIRST_DAY = Field.matching(
            "first-day",
            "firstdayon|(rotation|rota|roster|pattern|cycle|hitch)(start|starts|from|firstday)(date)?",
            "start(date)?");
    private static final Field HOURS =
            Field.matching("hours", "(max|maximum)?(shift|daily|work|working)?(hours|hrs)((a|per)(day|shift))?");
    private static final Field NIGHTS = Field.matching("nights", "night(shift)?s?", "shift");
    private static final Field AVAILABLE =
            Field.matching("available", "active|availability|fit(forwork|towork)?", "status");

    /** What a header is searched for. */
    public static final List<Field> FIELDS = List.of(
            NAME,
            FIRST_NAME,
            SURNAME,
            BASE,
            CrewCertificates.SKILLS,
            ROTATION,
            FIRST_DAY,
            CrewAbsences.ABSENT,
            HOURS,
            NIGHTS,
            AVAILABLE);

    private static final List<String> WRITTEN =
            List.of("name", "base", "skills", "rotation", "first day", "absent", "hours", "nights");

    static final int MOST_TECHNICIANS = 5000;

    /** Any other column could say that someone must not sail. */
    private static final Pattern HARMLESS = Pattern.compile("(employee|staff|personnel|person|badge)?(id|no|nr|number)"
            + "|.*(phone|mobile|email|address|contact|nextofkin).*|tel|company|employer|department|team|role|(job)?title"
            + "|position|nationality|initials|firstname|surname|lastname");

    private static final Pattern DAYS_ON_AND_OFF =
            Pattern.compile("(?i)(\\d{1,3}) ?(d|days?|w|weeks?)? ?(?:on[ ,/]*|[/:x-] ?)"
                    + "(\\d{1,3}) ?(d|days?|w|weeks?)?(?: ?off)?(?:,? (?:from|since|starting) (.+))?");
    private static final Pattern AT_WORK = Pattern.compile("active|available|fit|ok|onduty|working|employed|aktiv");

    /** People say 2/2 and 3/3 of weeks. */
    private static final int LIKELY_WEEKS = 3;

    private final Table table;
    private final @Nullable Farm farm;
    private final List<Column> name;
    private final Column base;
    private final Optional<Column> rotation;
    private final Optional<Column> firstDay;
    private final Optional<Column> hours;
    private final Optional<Column> nights;
    private final Optional<Column> available;
    private final CrewAbsences absences;
    private final CrewCertificates certificates;
    private final ListTimes times;
    private final Map<String, Long> lines = new HashMap<>();
    private final List<Technician> crew = new ArrayList<>();

    private CrewFile(Source source, ReadOptions options, @Nullable Farm farm) {
        this.table = Table.open(source, farm == null ? options : options.assuming(farm.timeZone()), FIELDS);
        this.farm = farm;
        List<Column> parts = Stream.of(table.find(FIRST_NAME).or(() -> table.find(NAME)), table.find(SURNAME))
                .flatMap(Optional::stream)
                .toList();
        name = parts.isEmpty() || (table.has(NAME) && table.has(FIRST_NAME) && table.has(SURNAME))
                ? List.of(table.require(NAME))
                : Stream.concat(parts.stream(), table.find(NAME).stream())
                        .distinct()
                        .toList();
        base = table.require(BASE);
        rotation = table.find(ROTATION);
        firstDay = rotation.flatMap(_ -> table.find(FIRST_DAY));
        hours = table.find(HOURS);
        nights = table.find(NIGHTS);
        available = table.find(AVAILABLE);
        absences = new CrewAbsences(table);
        certificates = new CrewCertificates(table, farm == null ? Set.of() : Skills.ofTasks(farm));
        List<Column> others = Stream.concat(absences.columns().stream(), certificates.columns().stream())
                .toList();
        times = new ListTimes(
                table,
                Stream.concat(others.stream(), Stream.concat(rotation.stream(), firstDay.stream()))
                        .toList());
        table.forEach(this::add);
        if (crew.isEmpty()) {
            throw table.fault("nobody on the list is available", "Correct their status, or add those who are");
        }
        ListCells.unread(table, FIELDS, others).stream()
                .filter(column -> !HARMLESS.matcher(column.key()).matches())
                .forEach(column -> table.warn(column.label() + " was not read, so it keeps nobody ashore. Head a"
                        + " certificate's last days 'NAME expires', and days away 'absent'"));
    }

    public static Loaded<List<Technician>> read(Source source, ReadOptions options, Farm farm) {
        var file = new CrewFile(source, options, farm);
        file.doubtSkills(farm);
        file.times.warnIfNotLocal();
        return new Loaded<>(List.copyOf(file.crew), file.table.warnings().list());
    }

    public static boolean recognises(Table table) {
        return (table.has(NAME) || table.has(SURNAME))
                && (table.has(CrewCertificates.SKILLS)
                        || table.has(ROTATION)
                        || table.columns().stream().map(Column::key).toList().equals(List.of("name", "base")));
    }

    /** With no farm to compare with, any base is accepted. */
    public static Report check(Source source, ReadOptions options) {
        var file = new CrewFile(source, options, null);
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("technicians", file.crew.size());
        figures.put("bases", counts(file.crew.stream().map(Technician::base)));
        figures.put("skills", counts(file.crew.stream().flatMap(each -> each.skills().stream())));
        figures.put(
                "absences",
                file.crew.stream().mapToInt(each -> each.absences().size()).sum());
        file.crew.stream()
                .flatMap(each -> each.certificates().values().stream())
                .min(Comparator.naturalOrder())
                .ifPresent(day -> figures.put("firstExpiry", day.toString()));
        return file.table.report("crew", file.lines.size(), null, null, figures);
    }

    private static Map<String, Long> counts(Stream<String> names) {
        return names.collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()));
    }

    /** The table that reads back to these. */
    public static TableWriter.Sheet table(List<Technician> crew, Farm farm) {
        List<String> general = crew.stream()
                .flatMap(each -> each.certificates().keySet().stream()
                        .filter(certificate -> !each.skills().contains(certificate)))
                .distinct()
                .sorted()
                .toList();
        List<String> header = new ArrayList<>(WRITTEN);
        general.forEach(certificate -> header.add(certificate + " expires"));
        List<List<?>> rows = new ArrayList<>();
        for (Technician each : crew) {
            List<Object> row = new ArrayList<>(cells(each, farm.timeZone()));
            Map<String, LocalDate> lastDays = each.certificates();
            general.forEach(
                    certificate -> row.add(lastDays.containsKey(certificate) ? lastDays.get(certificate) : "never"));
            rows.add(row);
        }
        return new TableWriter.Sheet("Crew", header, rows);
    }

    /** Those under {@link #WRITTEN}. */
    private static List<Object> cells(Technician each, ZoneId zone) {
        Technician.Rotation turns = each.rotation();
        Map<String, LocalDate> lastDays = each.certificates();
        return List.of(
                each.name(),
                each.base(),
                each.skills().stream()
                        .map(skill -> lastDays.containsKey(skill) ? skill + " until " + lastDays.get(skill) : skill)
                        .collect(Collectors.joining("; ")),
                // A spreadsheet would make a date of 7/7.
                turns == null ? "" : turns.daysOn() + " days on " + turns.daysOff() + " off",
                turns == null ? "" : turns.firstDay(),
                CrewAbsences.text(each.absences(), zone),
                each.hours() == null ? "" : each.hours(),
                each.nights() ? "yes" : "no");
    }

    private void add(Row row) {
        String who = String.join(" ", name.stream().map(row::text).toList()).strip();
        if (who.isEmpty()) {
            throw row.fault(name.getFirst(), "the cell is empty", "Name the technician, or remove the row");
        }
        Long before = lines.putIfAbsent(Words.folded(who), row.line());
        if (before != null) {
            throw row.fault(
                    name.getFirst(),
                    Words.quote(who) + " is also on line " + before,
                    "Give each person one row, with ; between skills or absences, and tell namesakes apart");
        }
        if (lines.size() > MOST_TECHNICIANS) {
            throw new BadInputException(
                    row.place(), "there are over 5,000 people, which is the limit", "Keep this farm's");
        }
        Optional<String> away = filled(row, available)
                .map(row::text)
                .filter(text -> !Words.yesOrNo(text)
                        .orElseGet(() -> AT_WORK.matcher(Words.key(text)).matches()));
        if (away.isPresent()) {
            String reason = available.orElseThrow().label() + " says " + Words.quote(away.get());
            row.warn(
                    "away " + who,
                    () -> who + " was left off the list, as " + reason + ". If they can sail, write yes");
            row.leftOut(reason, Map::of);
            return;
        }
        available
                .filter(row::isEmpty)
                .ifPresent(column -> row.warn(
                        "no status",
                        () -> who + " has nothing in " + column.label()
                                + ", and was taken to be available. Write yes or no"));
        String home = base(row);
        CrewCertificates.Held held = certificates.of(row, who, times);
        Optional<Technician.Rotation> turns = filled(row, rotation).map(column -> rotation(row, column));
        List<Technician.Absence> periods = absences.of(row, times);
        Optional<Double> longest = filled(row, hours).map(column -> ListCells.hours(row, column));
        boolean atNight =
                filled(row, nights).map(column -> worksNights(row, column)).orElse(false);
        crew.add(ListCells.at(
                row,
                () -> new Technician(
                        who,
                        home,
                        held.skills(),
                        turns.orElse(null),
                        periods,
                        held.certificates(),
                        longest.orElse(null),
                        atNight)));
        row.understood(() -> {
            Technician read = crew.getLast();
            Map<String, String> shown =
                    ListCells.shown(WRITTEN, cells(read, table.options().assumedZone()), times);
            read.certificates().forEach((certificate, day) -> {
                if (!read.skills().contains(certificate)) {
                    shown.put(certificate + " expires", day.toString());
                }
            });
            return shown;
        });
    }

    private String base(Row row) {
        return farm == null
                ? row.name(base)
                : ListCells.among(
                        row,
                        base,
                        row.name(base),
                        farm.bases().stream().map(Base::id).toList(),
                        "a base of the farm");
    }

    private static boolean worksNights(Row row, Column column) {
        return switch (Words.key(row.text(column))) {
            case "night", "nights", "nightshift" -> true;
            case "day", "days", "dayshift" -> false;
            default -> row.flag(column);
        };
    }

    private Technician.Rotation rotation(Row row, Column column) {
        String text = row.text(column);
        Matcher parts = DAYS_ON_AND_OFF.matcher(text);
        if (!parts.matches()) {
            throw row.fault(
                    column,
                    Words.quote(text) + " is not a rotation",
                    "Give days on and off as 14/14, or as '7 on 7 off', of which a spreadsheet makes no date");
        }
        String unit =
                Objects.requireNonNullElse(parts.group(2), Objects.requireNonNullElse(parts.group(4), column.note()));
        int on = Integer.parseInt(parts.group(1)) * daysIn(unit);
        int off = Integer.parseInt(parts.group(3)) * daysIn(Objects.requireNonNullElse(parts.group(4), unit));
        if (unit.isEmpty() && on <= LIKELY_WEEKS) {
            row.warn(
                    "weeks",
                    () -> Words.quote(text) + " was read as days. For weeks, write '" + on + "/" + off + " weeks'");
        }
        LocalDate first = Optional.ofNullable(parts.group(5))
                .map(day -> times.day(row, column, day))
                .or(() -> filled(row, firstDay).map(day -> times.day(row, day, row.text(day))))
                .orElseThrow(() -> row.fault(
                        column,
                        "the rotation " + Words.quote(text) + " has no first day",
                        "Give any first day at work under 'first day', or write 14/14 from 2026-06-01"));
        return ListCells.at(row, () -> new Technician.Rotation(on, off, first));
    }

    private static int daysIn(String unit) {
        return Words.key(unit).matches("w|weeks?") ? 7 : 1;
    }

    /** A slip in a skill would quietly keep its holder from the jobs that need it. */
    private void doubtSkills(Farm farm) {
        Set<String> needed = Skills.ofTasks(farm);
        for (Technician each : crew) {
            each.skills().stream()
                    .filter(skill -> !needed.contains(skill) && skill.length() > 2)
                    .forEach(skill -> Closest.slipFor(skill, needed)
                            .filter(meant -> !each.skills().contains(meant))
                            .ifPresent(meant -> table.warnings()
                                    .count(
                                            "slip " + skill,
                                            () -> table.source().name() + ": " + each.name() + " has "
                                                    + Words.quote(skill) + ", and the farm's tasks need "
                                                    + Words.quote(meant)
                                                    + ". If they are the same, spell them alike.")));
        }
    }
}
