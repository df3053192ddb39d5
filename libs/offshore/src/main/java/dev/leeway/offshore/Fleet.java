package dev.leeway.offshore;

import dev.leeway.core.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How many vessels of each type lie at each base. For a type that comes on request, how many may come at once. */
public record Fleet(List<Berthed> vessels) {
    public static final Fleet NONE = new Fleet(List.of());

    private static final String PLACE = "--fleet";
    private static final String EMPTY = "none";
    private static final Pattern ENTRY = Pattern.compile("([^:=]+):([^:=]+)=\\s*(\\d{1,6})");

    public record Berthed(String base, String type, int count) {}

    public Fleet {
        vessels = vessels.stream()
                .filter(each -> each.count() != 0)
                .sorted(Comparator.comparing(Berthed::base).thenComparing(Berthed::type))
                .toList();
    }

    /** Reads B1:V3=4,B1:V1=1, or none. */
    public static Fleet parse(String text, Farm farm) {
        if (text.isBlank() || text.strip().equalsIgnoreCase(EMPTY)) {
            return NONE;
        }
        var vessels = new ArrayList<Berthed>();
        for (String entry : text.split(",", -1)) {
            Matcher parts = ENTRY.matcher(entry.strip());
            if (!parts.matches()) {
                throw new BadInputException(
                        PLACE,
                        "'" + entry + "' is not BASE:TYPE=COUNT",
                        "Write, for example, " + farm.bases().getFirst().id() + ":"
                                + farm.vessels().getFirst().id() + "=1, or none");
            }
            vessels.add(new Berthed(parts.group(1).strip(), parts.group(2).strip(), Integer.parseInt(parts.group(3))));
        }
        check(vessels, farm);
        return new Fleet(vessels);
    }

    /** Refuses vessels that the farm does not know, has no berth for, or that could do no work. */
    public void check(Farm farm) {
        check(vessels, farm);
    }

    private static void check(List<Berthed> vessels, Farm farm) {
        var seen = new HashSet<String>();
        for (Berthed each : vessels) {
            Route route = route(each, farm);
            if (!seen.add(route.name())) {
                throw new BadInputException(PLACE, route.name() + " is given twice", "Give its count once");
            }
            if (each.count() < 0 || each.count() > route.berths()) {
                throw new BadInputException(
                        PLACE,
                        route.name() + "=" + each.count() + " does not fit the " + route.berths() + " berths that "
                                + each.base() + " has for " + each.type(),
                        "Take fewer, or raise 'berths' in the farm file");
            }
            // A file from before remote tasks may still have the vessel that stood in for them.
            boolean needed = farm.tasks().stream().anyMatch(route.type()::canDo);
            if (each.count() > 0 && needed && !route.canWork()) {
                throw new BadInputException(
                        PLACE,
                        route.whyNoWork(),
                        "Choose another base or vessel, or lower the task's 'maxHoursPerVisit'");
            }
        }
    }

    private static Route route(Berthed each, Farm farm) {
        List<String> bases = farm.bases().stream().map(Base::id).toList();
        List<String> types = farm.vessels().stream().map(VesselType::id).toList();
        return new Route(
                farm,
                Checks.indexOf(PLACE, "base", each.base(), bases),
                Checks.indexOf(PLACE, "vessel type", each.type(), types));
    }

    /** A sentence for each task with work that no vessel of the fleet can do, and for each daughter craft without its mother. */
    public List<String> undoable(Farm farm) {
        List<Route> routes = routes(farm);
        return Stream.concat(tasksWithoutVessel(farm, routes), craftWithoutMother(farm, routes))
                .toList();
    }

    private static Stream<String> craftWithoutMother(Farm farm, List<Route> routes) {
        return routes.stream()
                .flatMap(craft -> farm.motherOf(craft.type()).stream()
                        .filter(mother -> routes.stream()
                                .noneMatch(each -> each.type().equals(mother) && each.baseIndex() == craft.baseIndex()))
                        .map(mother -> craft.type().id() + " is a daughter craft of " + mother.id()
                                + ", and the fleet has none at " + craft.base().id()
                                + ", so it is paid for and never sails. Add "
                                + craft.base().id() + ":" + mother.id() + "=1, or leave it out"));
    }

    private static Stream<String> tasksWithoutVessel(Farm farm, List<Route> routes) {
        return IntStream.range(0, farm.tasks().size())
                .filter(i -> mayHaveJobs(farm.tasks().get(i)))
                .filter(i -> !routes.isEmpty() && routes.stream().noneMatch(route -> route.canDo(i)))
                .mapToObj(i -> "no vessel can do task " + farm.tasks().get(i).id() + ". "
                        + routes.stream()
                                .map(route -> "Vessel " + route.type().id() + " from base "
                                        + route.base().id() + ": " + route.whyNot(i))
                                .collect(Collectors.joining(". ")));
    }

    /** Failures may be recorded of a task whose rate is 0. */
    private static boolean mayHaveJobs(Task task) {
        return !task.remote() && (task.corrective() || task.perYear() > 0 || task.every() != null);
    }

    public List<Route> routes(Farm farm) {
        return vessels.stream().map(each -> route(each, farm)).toList();
    }

    public int count(Route route) {
        return vessels.stream()
                .filter(each -> runs(each, route))
                .mapToInt(Berthed::count)
                .sum();
    }

    public Fleet with(Route route, int count) {
        var changed = new ArrayList<>(vessels);
        changed.removeIf(each -> runs(each, route));
        changed.add(new Berthed(route.base().id(), route.type().id(), count));
        return new Fleet(changed);
    }

    private static boolean runs(Berthed each, Route route) {
        return each.base().equals(route.base().id())
                && each.type().equals(route.type().id());
    }

    public int size() {
        return vessels.stream().mapToInt(Berthed::count).sum();
    }

    /** As {@link #parse} takes it. */
    public String text() {
        return vessels.isEmpty()
                ? EMPTY
                : vessels.stream()
                        .map(each -> each.base() + ":" + each.type() + "=" + each.count())
                        .collect(Collectors.joining(","));
    }
}
