package dev.leeway.offshore.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.offshore.Base;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.internal.sailing.Sailing;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.Technician;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The crew list, and the absences that are reported by name. */
record Crew(Logbook log) {
    private static final Technician.Absence FOR_GOOD =
            new Technician.Absence(Instant.EPOCH, Instant.parse("2200-01-01T00:00:00Z"), "no base");

    void replace(List<Technician> crew) {
        log.requireSailingPlans("crew list");
        Set<String> names = new HashSet<>();
        for (Technician each : crew) {
            check(each);
            if (!names.add(each.name())) {
                throw new BadInputException(
                        each.name() + " stands twice on the crew list. Give each technician a name of their own.");
            }
        }
        List<String> gone =
                names().stream().filter(name -> !names.contains(name)).toList();
        if (!gone.isEmpty()) {
            log.doubts.add(Words.list(gone) + (gone.size() == 1 ? " is" : " are") + " no longer on the crew list.");
        }
        if (!crew.equals(log.crew)) {
            log.changes.add(new Outputs.Change(
                    "crew",
                    "Crew list replaced",
                    Words.count(log.crew.size(), "technician"),
                    Words.count(crew.size(), "technician")));
        }
        log.crew.clear();
        log.crew.addAll(crew);
    }

    void set(Technician technician) {
        log.requireSailingPlans("crew list");
        check(technician);
        String name = technician.name();
        int at = names().indexOf(name);
        if (at >= 0) {
            Technician was = log.crew.set(at, technician);
            if (!was.equals(technician)) {
                log.changes.add(new Outputs.Change("crew", name + " changed", inWords(was), inWords(technician)));
            }
            return;
        }
        if (log.crew.isEmpty()) {
            log.doubts.add("The crew list was empty. From now on only those on it are sent out, so add the others.");
        }
        log.crew.add(technician);
        log.changes.add(new Outputs.Change("crew", name + " joins the crew", null, inWords(technician)));
    }

    void remove(String name) {
        requireListed(name);
        Technician was = log.crew.remove(names().indexOf(name));
        log.changes.add(new Outputs.Change("crew", name + " leaves the crew", inWords(was), null));
        if (log.crew.isEmpty()) {
            log.doubts.add("The crew list is now empty, so teams are drawn from the bases' numbers, without names.");
        }
    }

    void add(Fact.Away absence) {
        log.requireSailingPlans("absence by name");
        requireListed(absence.technician());
        if (!absence.until().isAfter(absence.from())) {
            throw new BadInputException("The absence of " + absence.technician() + " ends at "
                    + log.text(absence.until()) + ", not after " + log.text(absence.from()) + ". Give a later end.");
        }
        if (!absence.until().isAfter(log.now)) {
            log.doubts.add("This absence ended at " + log.text(absence.until()) + ", so it changes no plan.");
        }
        log.away.add(absence);
    }

    Optional<Fact> withdraw(UUID id) {
        Optional<Fact.Away> found =
                log.away.stream().filter(each -> each.stamp().id().equals(id)).findFirst();
        found.ifPresent(log.away::remove);
        return found.map(Fact.class::cast);
    }

    void forgetOldAbsences() {
        log.away.removeIf(each -> Hours.later(each.until(), each.stamp().time())
                .plus(Logbook.MEMORY)
                .isBefore(log.now));
    }

    /**
     * Each with the absences that have been reported too. Those whose base this farm lacks are absent for good, and not
     * left off, as an empty list would send teams without names.
     */
    List<Technician> at(Farm farm) {
        return log.crew.stream()
                .map(each -> each.withAbsences(
                        bases(farm).contains(each.base())
                                ? Stream.concat(each.absences().stream(), reported(each))
                                        .toList()
                                : List.of(FOR_GOOD)))
                .toList();
    }

    private Stream<Technician.Absence> reported(Technician who) {
        return log.away.stream()
                .filter(away -> away.technician().equals(who.name()))
                .map(away -> new Technician.Absence(away.from(), away.until(), away.reason()));
    }

    /**
     * How many of a base's number cannot be planned for all that is left of a shift. With sailing plans, the number is
     * filled only from the list. Without them the list is ignored, but for the absences that were reported by name.
     */
    int missing(Base base, OpenShift shift, Instant from) {
        if (log.crew.isEmpty()) {
            return 0;
        }
        Farm farm = log.farm(shift);
        long number = farm.calendar().numberAtOrAfter(shift.start());
        Predicate<Technician.Absence> overlaps =
                away -> away.from().isBefore(shift.end()) && away.until().isAfter(from);
        Stream<Technician> onDuty =
                at(farm).stream().filter(each -> each.base().equals(base.id()) && Sailing.isOnDuty(each, farm, number));
        if (!log.sails(shift)) {
            return (int)
                    onDuty.filter(each -> reported(each).anyMatch(overlaps)).count();
        }
        long present = onDuty.filter(each -> each.absences().stream().noneMatch(overlaps))
                .count();
        return (int) Math.max(0, base.technicians() - present);
    }

    /** Says why those without a base are ashore, which the planner knows only as an absence. */
    SailingPlan explained(SailingPlan plan, Farm farm) {
        Map<String, SailingPlan.Ashore> stranded = new HashMap<>();
        log.crew.stream()
                .filter(each -> !bases(farm).contains(each.base()))
                .forEach(each -> stranded.put(
                        each.name(),
                        new SailingPlan.Ashore(
                                each.name(),
                                "The farm has no base " + each.base() + ". Give them another on the crew list",
                                false)));
        List<SailingPlan.Ashore> ashore = plan.ashore().stream()
                .map(each -> stranded.getOrDefault(each.name(), each))
                .toList();
        return Plans.withAshore(plan, ashore);
    }

    /** Warns of those who are left without a base by these terms. */
    void doubtBases(Farm farm) {
        List<String> stranded = log.crew.stream()
                .filter(each -> !bases(farm).contains(each.base()))
                .map(Technician::name)
                .toList();
        if (!stranded.isEmpty()) {
            log.doubts.add("The farm no longer has the base of " + Words.list(stranded)
                    + ". They are not sent out until the crew list gives them another.");
        }
    }

    /** Only a slip is refused. A job whose skill nobody has is left out of each plan, with a warning. */
    void requireSkills(WorkOrder order) {
        Set<String> known = taskSkills();
        log.crew.forEach(each -> known.addAll(each.skills()));
        for (String skill : order.skills()) {
            if (!known.contains(skill) && Closest.slipFor(skill, known).isPresent()) {
                throw new BadInputException(
                        "skills",
                        "'" + skill + "' of work order " + order.id() + " is no skill of a task or a technician",
                        Closest.remedy(skill, known));
            }
        }
        List<String> unknown = order.skills().stream()
                .distinct()
                .filter(skill -> !known.contains(skill))
                .toList();
        if (!unknown.isEmpty() && !log.crew.isEmpty()) {
            log.doubts.add("Nobody on the crew list has " + Words.list(unknown) + ", so nobody is sent to " + order.id()
                    + ". Give it to someone, or take it off the work order.");
        }
    }

    /** Someone may have a skill that only work orders ask for, so only a slip for a task's is refused. */
    private void check(Technician technician) {
        Farm farm = log.farm();
        if (!bases(farm).contains(technician.base())) {
            throw new BadInputException(
                    "base",
                    "'" + technician.base() + "' of " + technician.name() + " is no base of " + farm.name(),
                    Closest.remedy(technician.base(), bases(farm)));
        }
        Set<String> known = taskSkills();
        for (String skill : technician.skills()) {
            if (!known.contains(skill) && Closest.slipFor(skill, known).isPresent()) {
                throw new BadInputException(
                        "skills",
                        "'" + skill + "' of " + technician.name() + " is no skill of a task",
                        Closest.remedy(skill, known));
            }
        }
    }

    private void requireListed(String name) {
        if (log.crew.isEmpty()) {
            throw new BadInputException(log.farm().name() + " has no crew list, so '" + name
                    + "' is unknown. Send the list first, or report a number of a base's technicians unavailable.");
        }
        Words.require("technician on the crew list", name, names());
    }

    private String inWords(Technician who) {
        List<String> parts = new ArrayList<>(List.of("at " + who.base()));
        parts.add(who.skills().isEmpty() ? "no skills" : String.join(", ", who.skills()));
        Technician.Rotation turn = who.rotation();
        if (turn != null) {
            parts.add(turn.daysOn() + " days on and " + turn.daysOff() + " off from " + turn.firstDay());
        }
        if (who.hours() != null) {
            parts.add("at most " + Words.hours(who.hours()));
        }
        if (who.nights()) {
            parts.add("nights");
        }
        who.certificates().forEach((name, day) -> parts.add(name + " until " + day));
        who.absences().forEach(away -> parts.add("away " + log.text(away.from()) + " to " + log.text(away.until())));
        return String.join("; ", parts);
    }

    private List<String> names() {
        return log.crew.stream().map(Technician::name).toList();
    }

    private Set<String> taskSkills() {
        return log.farm().tasks().stream()
                .flatMap(task -> task.skills().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static List<String> bases(Farm farm) {
        return farm.bases().stream().map(Base::id).toList();
    }
}
