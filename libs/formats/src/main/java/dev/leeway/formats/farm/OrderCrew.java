package dev.leeway.formats.farm;

import dev.leeway.core.Closest;
import dev.leeway.formats.Words;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Row;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.sailing.Technician;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Holds the skills and the teams of work orders to the crew list. */
final class OrderCrew {
    private final List<String> names;
    private final Set<String> skills;

    OrderCrew(Farm farm, List<Technician> crew) {
        names = crew.stream().map(Technician::name).toList();
        skills = new TreeSet<>(Skills.ofTasks(farm));
        crew.forEach(technician -> skills.addAll(technician.skills()));
    }

    /** A comma separates only where nothing else does, because of names such as "Berg, A". */
    static List<String> names(String text) {
        return Pattern.compile(text.matches("(?s).*[;|+\\n].*") ? "[;|+\\n]" : ",")
                .splitAsStream(text)
                .map(Words::clean)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    void checkSkills(Row row, Column column, List<String> needed) {
        if (names.isEmpty()) {
            row.warn("skills", () -> "there is no crew list, so skills are not checked. Give one to have teams named");
            return;
        }
        for (String skill : needed) {
            if (skills.contains(skill)) {
                continue;
            }
            String problem = Words.quote(skill) + " is a skill of nobody on the crew list, and of no task of the farm";
            String remedy = "Correct it, or add it to the skills of those who have it";
            if (Closest.slipFor(skill, skills).isPresent()) {
                throw row.fault(column, problem, Closest.remedy(skill, skills) + ". " + remedy);
            }
            // Its holder may only be off the list today, and the other jobs need their plan.
            row.warn("skill " + skill, () -> problem + ", so nobody is sent to this job. " + remedy);
        }
    }

    /** A team is only a wish, so a stranger in it does not stop the plan. */
    List<String> team(Row row, Column column) {
        String text = row.text(column);
        List<String> written = names.contains(text) ? List.of(text) : names(text);
        if (names.isEmpty()) {
            return written;
        }
        List<String> team = new ArrayList<>();
        for (String name : written) {
            (names.contains(name) ? Optional.of(name) : Words.choice(name, names))
                    .ifPresentOrElse(
                            team::add,
                            () -> row.warn(
                                    "team",
                                    () -> Words.quote(name) + " is not on the crew list, and was left out of the team. "
                                            + Closest.remedy(name, names)));
        }
        return team;
    }
}
