package dev.leeway.dashboard;

import dev.leeway.formats.farm.Skills;
import dev.leeway.offshore.sailing.Technician;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Spells the skills in a JSON body as the readers of files do, so that a form and a file agree. */
final class SkillSpelling {
    private SkillSpelling() {}

    static WorkOrder of(WorkOrder order) {
        return new WorkOrder(
                order.id(),
                order.asset(),
                order.task(),
                order.hours(),
                order.technicians(),
                of(order.skills()),
                order.opened(),
                order.earliest(),
                order.due(),
                order.priority(),
                order.value(),
                order.team());
    }

    /** A certificate ends the skill of its name, so it is spelt likewise. Of two of one name, the earlier end counts. */
    static Technician of(Technician who) {
        Map<String, LocalDate> certificates = new TreeMap<>();
        who.certificates()
                .forEach((name, day) -> certificates.merge(
                        Skills.spelling(name), day, (one, other) -> Collections.min(List.of(one, other))));
        return new Technician(
                who.name(),
                who.base(),
                of(who.skills()).stream().distinct().toList(),
                who.rotation(),
                who.absences(),
                certificates,
                who.hours(),
                who.nights());
    }

    private static List<String> of(List<String> skills) {
        return skills.stream().flatMap(text -> Skills.parse(text).stream()).toList();
    }
}
