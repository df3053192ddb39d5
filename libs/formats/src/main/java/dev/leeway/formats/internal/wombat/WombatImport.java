package dev.leeway.formats.internal.wombat;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.farm.FarmFile;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.ShiftCalendar;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;

/**
 * A WOMBAT project as Leeway's files, with what it takes to run them.
 *
 * @param farm the text of the farm file, which names no other file
 * @param weather the text of a CSV file with the project's years
 * @param fleet the project's vessels, as {@code --fleet} takes them
 * @param from the start of its first shift
 * @param shifts those of its years, as far as the weather and a season go
 * @param warnings all that was left out, approximated or assumed
 */
public record WombatImport(
        String name,
        String farm,
        String weather,
        String fleet,
        Instant from,
        int shifts,
        int years,
        List<String> warnings) {
    public static final String FARM_FILE = "farm.yaml";
    public static final String WEATHER_FILE = "weather.csv";

    private static final int MOST_SHIFTS = 40_000;

    /** The table readers' remedies name options that an import does not have. */
    private static final String READING_OPTIONS =
            ", or name it with -{2}column \\w+=HEADER|-{2}unit \\w+=\\w+, or put | If the unit is wrong, give -{2}unit .*";

    public static WombatImport of(Library library) {
        try {
            return read(library);
        } catch (BadInputException e) {
            String message = String.valueOf(e.getMessage());
            String plain = message.replaceAll(READING_OPTIONS, "");
            throw plain.equals(message) ? e : new BadInputException(plain);
        }
    }

    private static WombatImport read(Library library) {
        var notes = new Notes();
        Project project = Project.read(library, notes);
        var entries = new FarmEntries(project, notes);
        String body = entries.text();
        Farm farm = runnable(library, body, entries.fleet());
        noteDifferences(project, farm, notes);
        List<String> warnings = notes.list();

        Weather weather = project.weather();
        ShiftCalendar calendar = farm.calendar();
        long first = calendar.numberAtOrAfter(weather.start());
        first += Math.floorMod(-first, farm.shifts().perDay());
        long covered = calendar.numberAtOrAfter(weather.end().plusSeconds(1)) - 1 - first;
        int years =
                (int) Math.max(1, Math.round((double) covered / farm.shifts().perYear()));
        int shifts = Math.clamp(
                covered, 1, Math.min(MOST_SHIFTS, years * farm.shifts().perYear()));

        var head = new FarmText();
        head.comment("", "Imported from WOMBAT's " + library.config().name() + ". Its fleet is " + entries.fleet());
        head.comment("", "Left out, approximated or assumed:");
        warnings.forEach(warning -> head.comment("", "- " + warning));
        return new WombatImport(
                project.name(),
                head + "\n" + body,
                weather.csv(),
                entries.fleet(),
                calendar.start(first),
                shifts,
                years,
                warnings);
    }

    /** Reads the farm back, so that nothing is handed over which the next command would refuse. */
    private static Farm runnable(Library library, String text, String fleet) {
        try {
            Farm farm = FarmFile.read(
                            Source.upload(FARM_FILE, text.getBytes(StandardCharsets.UTF_8)), ReadOptions.DEFAULT)
                    .value();
            Fleet.parse(fleet, farm);
            return farm;
        } catch (BadInputException e) {
            throw new BadInputException(library.config().name() + ": Leeway could not run this project. "
                    + String.valueOf(e.getMessage()).replaceFirst("^(" + FARM_FILE + ", line \\d+|--fleet)[,:] ", ""));
        }
    }

    /** Where the two programs' rules differ, as far as this project meets them. */
    private static void noteDifferences(Project project, Farm farm, Notes notes) {
        notes.add("Leeway steps by shifts, and WOMBAT by hours. A vessel works only in a shift's longest calm stretch,"
                + " which must hold its round trip too, and loses no time between turbines");
        notes.add("Jobs are taken in the order of Leeway's policy, and not by their 'level' or a vessel's 'method'");
        notes.add("Power is linear between the points of the curve, and does not go in steps of 'bin_width'");
        if (farm.tasks().stream().anyMatch(task -> task.every() != null)) {
            notes.add("Services keep to the calendar. In WOMBAT their intervals pause while the asset stands, unless"
                    + " the 'frequency_basis' is by date");
            notes.add("A service opens a day before its interval ends. So a run of whole years ends with the last"
                    + " round open, whose penalties are in the total cost and not in what is spent");
        }
        if (project.jobs().stream()
                .anyMatch(job -> job.terms().cause() instanceof Job.Breakdown failure && failure.replacement())) {
            notes.add("A replacement does not cancel the other open jobs of its subassembly, nor move its services");
        }
        if (farm.vessels().stream().anyMatch(type -> type.hire().charter() != null)) {
            notes.add("A charter is extended while that is cheaper than calling the vessel again. In WOMBAT it runs"
                    + " over only to finish the job in hand");
        }
        if (farm.port() != null) {
            notes.add("A tow waits for unbroken calm weather, and the tug's own way out and back takes no time. In port"
                    + " only the job that was towed for is done, where WOMBAT does all that are open");
            notes.add("A tow waits for a tug that is on hire and has time for it. WOMBAT calls another whenever none"
                    + " is idle");
        }
    }
}
