package dev.leeway.formats.farm;

import static dev.leeway.formats.farm.ListCells.filled;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Labels;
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
import dev.leeway.formats.table.Times;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.sailing.Technician;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and writes lists of work orders. Times without an offset are on the farm's clock. */
public final class WorkOrderFile {
    private static final String NUMBER = "(id|no|nr|num|number)?";
    private static final Field ID = Field.matching(
            "id",
            "(workorder|wo)" + NUMBER,
            "(order|auftrag|ticket)" + NUMBER + "|aufnr",
            "job" + NUMBER,
            "ref|reference|no|number");
    private static final Field ASSET = Field.matching(
            "asset",
            "(wind)?(turbine|wtg|wt|wea|wec)(name)?" + NUMBER,
            "asset(name)?" + NUMBER,
            "func(tional|t)?loc(ation)?|floc",
            "location|tplnr|technischerplatz",
            "equipment|unit|anlage");
    private static final Field TASK = Field.matching(
            "task",
            "task(id|type|name)|aufgabe",
            "jobplan|jpnum|tasklist",
            "(work|job|wo)type|typeofwork",
            "(maint(enance)?)?activ(ity)?(type)?",
            "ordertype|auart|auftragsart",
            "type");
    private static final Field HOURS = Field.matching(
            "hours",
            "(hours|hrs|duration|time)(left|remaining|todo)|rem(aining)?(hours|hrs|dur|duration)",
            "(est|estimated|planned|normal|work)?(hours|hrs|dur|duration)|dauer|stunden");
    private static final Field TECHNICIANS = Field.matching(
            "technicians",
            "(no|num|number)?(of)?(technicians|techs|people|persons)(required|needed)?|(crew|team)size|pax|headcount");
    private static final Field SKILLS = Field.matching(
            "skills",
            "(required)?(skills?|qualifications?|competenc(e|es|y|ies))(required|needed)?",
            "crafts?|trades?");
    private static final Field OPENED = Field.matching(
            "opened", "(date)?(opened|created|reported|raised|entered)(on|at|date)?|reportdate|creationdate|erdat");
    private static final Field EARLIEST = Field.matching(
            "earliest",
            "earl(iest)?start(date)?|earliestdate|notbefore|startnoearlierthan|sneconstraint",
            "(bas|basic|bsc|targ|target)start(date)?|gstrp",
            "start(date)?");
    private static final Field DUE = Field.matching(
            "due",
            "due(date|by|on)|datedue|deadline|finishnolaterthan|fnlconstraint|(required|latest)(end|finish|by)(date)?|fallig",
            "(bas|basic|bsc|targ|target)(fin|finish|end|comp|completion)(date)?|targetdate|gltrp",
            "(finish|end)(date)?");
    private static final Field PRIORITY =
            Field.matching("priority", "prio|wopriority|priok|prioritat|urgency", "prioritytext");
    private static final Field VALUE = Field.matching("value", "worth");
    private static final Field STATUS =
            Field.matching("status", "(wo|order|workorder|system|sys)status|state", "userstatus");
    private static final Field TEAM = Field.matching("team", "teammembers|names");

    /** What a header is searched for. */
    public static final List<Field> FIELDS =
            List.of(ID, ASSET, TASK, HOURS, TECHNICIANS, SKILLS, OPENED, EARLIEST, DUE, PRIORITY, VALUE, STATUS, TEAM);

    private static final Pattern BEARS_ON_PLAN = Pattern.compile("safe|hazard|risk|permit|ptw|loto|lockout|isolat|rams"
            + "|hse|cert|qualif|skill|competen|craft|authori|confined|rescue|voltage|^hv|wave|windl|maxwind|limit|restrict"
            + "|hold|block|status|closed|done|complete|progress|remaining|technician|crew|due|deadline");

    /** A day's last second, so that the date stays the one that was written. */
    private static final Duration BEFORE_MIDNIGHT = Duration.ofSeconds(1);

    /** The reason follows. */
    private static final String ON_HOLD = "on hold: ";

    private static final int MOST_ORDERS = 20_000;

    /**
     * What a list holds.
     *
     * @param closed the ids of the rows whose status says so
     * @param blocked by id, why an open one must wait
     */
    public record Orders(List<WorkOrder> open, List<String> closed, Map<String, String> blocked) {
        public Orders {
            open = List.copyOf(open);
            closed = List.copyOf(closed);
            blocked = Collections.unmodifiableMap(new LinkedHashMap<>(blocked));
        }
    }

    private final Table table;
    private final @Nullable Farm farm;
    private final @Nullable OrderAssets assets;
    private final @Nullable OrderCrew crew;
    private final Map<Field, Column> columns = new HashMap<>();
    private final ListTimes times;
    private final Map<String, Long> lines = new HashMap<>();
    private final List<WorkOrder> open = new ArrayList<>();
    private final List<String> closed = new ArrayList<>();
    private final Map<String, String> blocked = new LinkedHashMap<>();

    private WorkOrderFile(Source source, ReadOptions options, @Nullable Farm farm, @Nullable OrderCrew crew) {
        this.table = Table.open(source, farm == null ? options : options.assuming(farm.timeZone()), FIELDS);
        this.farm = farm;
        this.assets = farm == null ? null : new OrderAssets(farm);
        this.crew = crew;
        FIELDS.forEach(field -> table.find(field).ifPresent(column -> columns.put(field, column)));
        Stream.of(ID, ASSET, TASK).forEach(this::required);
        times = new ListTimes(
                table,
                Stream.of(OPENED, EARLIEST, DUE)
                        .flatMap(field -> column(field).stream())
                        .toList());
        if (table.forEachIfAny(this::add) == 0) {
            table.warn("it has no rows, so there is no work");
        }
        ListCells.unread(table, FIELDS, List.of()).stream()
                .filter(column -> BEARS_ON_PLAN.matcher(column.key()).find())
                .forEach(column -> table.warn(column.label() + " was not read, so the plan takes no account of it."
                        + " Put what a team needs under 'skills', and give work that must wait the status 'on hold'"));
    }

    /** Skills and teams are taken as they are written. */
    public static Loaded<Orders> read(Source source, ReadOptions options, Farm farm) {
        return new WorkOrderFile(source, options, farm, null).loaded();
    }

    /** Holds skills and teams to the crew list. If that is empty, a warning says that skills are not checked. */
    public static Loaded<Orders> read(Source source, ReadOptions options, Farm farm, List<Technician> crew) {
        return new WorkOrderFile(source, options, farm, new OrderCrew(farm, crew)).loaded();
    }

    /** A log of failures has an id, an asset and a task too, but also a time; a layout has an id and a type. */
    public static boolean recognises(Table table) {
        boolean ofOrders = table.has(SKILLS)
                || table.columns().stream()
                        .anyMatch(column ->
                                column.key().matches("(workorder|wo)" + NUMBER + "|aufnr|due(date)?|funct.*loc.*"));
        boolean plain = !table.has(Times.TIME)
                && table.columns().stream().anyMatch(column -> column.key().equals("task"));
        return table.has(ID) && table.has(ASSET) && table.has(TASK) && (ofOrders || plain);
    }

    /** With no farm to compare with, any asset and task is accepted. */
    public static Report check(Source source, ReadOptions options) {
        var file = new WorkOrderFile(source, options, null, null);
        List<Instant> due = file.open.stream()
                .flatMap(order -> Stream.ofNullable(order.due()))
                .sorted()
                .toList();
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("open", file.open.size());
        figures.put("onHold", file.blocked.size());
        figures.put("closed", file.closed.size());
        figures.put(
                "tasks",
                file.open.stream()
                        .collect(Collectors.groupingBy(WorkOrder::task, TreeMap::new, Collectors.counting())));
        return file.table.report(
                "work-orders",
                file.lines.size(),
                due.isEmpty() ? null : due.getFirst(),
                due.isEmpty() ? null : due.getLast(),
                figures);
    }

    /** The table that reads back to these. {@code blocked} is as in {@link Orders}. */
    public static TableWriter.Sheet table(List<WorkOrder> orders, Map<String, String> blocked, Farm farm) {
        return new TableWriter.Sheet(
                "Work orders",
                FIELDS.stream().map(Field::name).toList(),
                orders.stream()
                        .map(order -> cells(order, blocked, farm.timeZone()))
                        .toList());
    }

    private static List<?> cells(WorkOrder order, Map<String, String> blocked, ZoneId zone) {
        return Arrays.asList(
                order.id(),
                order.asset(),
                order.task(),
                order.hours(),
                order.technicians(),
                Skills.text(order.skills()),
                order.opened() == null ? "" : ListCells.start(order.opened(), zone),
                order.earliest() == null ? "" : ListCells.start(order.earliest(), zone),
                order.due() == null ? "" : ListCells.end(order.due(), BEFORE_MIDNIGHT, zone),
                Labels.of(order.priority()),
                order.value(),
                blocked.containsKey(order.id()) ? ON_HOLD + blocked.get(order.id()) : "open",
                String.join("; ", order.team()));
    }

    private Loaded<Orders> loaded() {
        times.warnIfNotLocal();
        return new Loaded<>(new Orders(open, closed, blocked), table.warnings().list());
    }

    private Optional<Column> column(Field field) {
        return Optional.ofNullable(columns.get(field));
    }

    private Column required(Field field) {
        return column(field).orElseThrow(() -> table.missing(field));
    }

    private void add(Row row) {
        String id = row.name(required(ID));
        Long before = lines.putIfAbsent(Words.folded(id), row.line());
        if (before != null) {
            throw row.fault(
                    required(ID),
                    Words.quote(id) + " is also on line " + before,
                    "Remove one of them, or give each its own id");
        }
        Optional<Column> stated = filled(row, column(STATUS));
        OrderWords.Status status =
                stated.map(column -> OrderWords.status(row, column)).orElse(OrderWords.Status.OPEN);
        String written = Words.quote(stated.map(row::text).orElse(""));
        if (status == OrderWords.Status.CLOSED) {
            closed.add(id);
            row.warn("closed", () -> id + " has the status " + written + ", and was left out");
            row.leftOut("closed", Map::of);
            return;
        }
        if (open.size() == MOST_ORDERS) {
            throw new BadInputException(
                    row.place(),
                    "there are over 20,000 open work orders, which is the limit",
                    "Keep the coming weeks'");
        }
        if (status == OrderWords.Status.HELD) {
            String text = stated.map(row::text).orElseThrow();
            blocked.put(id, text.startsWith(ON_HOLD) ? text.substring(ON_HOLD.length()) : "Its status is " + written);
        }
        WorkOrder order = order(row, id);
        open.add(order);
        row.understood(() -> ListCells.shown(
                FIELDS.stream().map(Field::name).toList(),
                cells(order, blocked, table.options().assumedZone()),
                times));
    }

    private WorkOrder order(Row row, String id) {
        String asset = assets == null ? row.name(required(ASSET)) : assets.of(row, required(ASSET));
        String task = task(row, required(TASK));
        Optional<Double> hours = filled(row, column(HOURS)).map(column -> ListCells.hours(row, column));
        Optional<Integer> technicians = filled(row, column(TECHNICIANS)).map(column -> technicians(row, column));
        List<String> skills = filled(row, column(SKILLS))
                .map(column -> ListCells.at(row, () -> Skills.parse(row.text(column))))
                .orElse(List.of());
        Optional<Instant> opened = start(row, OPENED);
        Optional<Instant> earliest = start(row, EARLIEST);
        Optional<Instant> due = filled(row, column(DUE))
                .flatMap(column -> times.endOfDay(row, column, row.text(column)))
                .map(end -> end.minus(BEFORE_MIDNIGHT))
                .or(() -> start(row, DUE));
        if (earliest.isPresent() && due.isPresent() && due.get().isBefore(earliest.get())) {
            row.warn("due", () -> id + " is due before its earliest start, so it will be late. Check both dates");
        }
        WorkOrder.Priority priority = filled(row, column(PRIORITY))
                .map(column -> OrderWords.priority(row, column))
                .orElse(WorkOrder.Priority.NORMAL);
        Optional<Double> value = filled(row, column(VALUE)).map(row::number);
        List<String> team = filled(row, column(TEAM))
                .map(column -> crew == null ? OrderCrew.names(row.text(column)) : crew.team(row, column))
                .orElse(List.of());
        WorkOrder order = ListCells.at(row, () -> {
            var made = new WorkOrder(
                    id,
                    asset,
                    task,
                    hours.orElse(null),
                    technicians.orElse(null),
                    skills,
                    opened.orElse(null),
                    earliest.orElse(null),
                    due.orElse(null),
                    priority,
                    value.orElse(null),
                    team);
            Optional.ofNullable(farm).ifPresent(made::check);
            return made;
        });
        if (crew != null && !skills.isEmpty()) {
            crew.checkSkills(row, required(SKILLS), skills);
        }
        return order;
    }

    private Optional<Instant> start(Row row, Field field) {
        return filled(row, column(field)).map(column -> times.start(row, column, row.text(column)));
    }

    /** A maintenance system's own word, such as PM01, may have been mapped to a task. */
    private String task(Row row, Column column) {
        String written = row.name(column);
        Map<String, String> mapped = table.options().tasks();
        String meant = Words.choice(written, mapped.keySet()).map(mapped::get).orElse(written);
        return farm == null
                ? meant
                : ListCells.among(
                        row, column, meant, farm.tasks().stream().map(Task::id).toList(), "a task of the farm");
    }

    private static int technicians(Row row, Column column) {
        double number = row.number(column);
        if (number != (int) number) {
            throw row.fault(column, Words.quote(row.text(column)) + " is not a whole number", "Give the team's size");
        }
        return (int) number;
    }
}
