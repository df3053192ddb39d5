package dev.leeway.formats.internal.wombat;

import dev.leeway.formats.values.Numbers;
import dev.leeway.formats.yaml.YamlValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A project's vessels as Leeway's types, each with the jobs that it does. */
final class Vessels {
    /** @param tows whether its jobs are tows, which a type cannot mix with others */
    record Type(String id, Equipment equipment, int count, List<Job> jobs, boolean tows) {}

    private final List<Type> types = new ArrayList<>();
    private final Map<String, Double> idleCosts = new LinkedHashMap<>();
    private final Set<Capability> remote = new HashSet<>();
    private final Map<Equipment, List<YamlValue>> listed = new LinkedHashMap<>();
    private final Ids ids = new Ids();
    private final Notes notes;

    Vessels(Notes notes) {
        this.notes = notes;
    }

    /** Each entry is a name, or a name and a number in either order. */
    void add(List<YamlValue> entries, Function<YamlValue, Equipment> reader) {
        for (YamlValue entry : entries) {
            YamlValue name = entry;
            int count = 1;
            if (entry.isList()) {
                List<YamlValue> pair = entry.list();
                if (pair.size() != 2) {
                    throw entry.fault("it is not a vessel and a number", "Write it as [ctv.yaml, 3]");
                }
                int number = Numbers.isNumber(pair.getFirst().text()) ? 0 : 1;
                name = pair.get(1 - number);
                count = pair.get(number).integer();
                if (count < 0 || count > 1000) {
                    throw entry.fault(count + " is out of range", "Give 0 to 1000 vessels");
                }
            }
            if (count > 0) {
                listed.computeIfAbsent(reader.apply(name), _ -> new ArrayList<>())
                        .addAll(Collections.nCopies(count, name));
            }
        }
    }

    /** Call it once, when all vessels have been added. */
    void assign(List<Job> jobs) {
        listed.keySet().stream().filter(Equipment::isControlRoom).forEach(each -> remote.addAll(each.capabilities()));
        listed.forEach((equipment, names) -> {
            if (!equipment.isControlRoom()) {
                assign(equipment, names, jobs);
            }
        });
        for (Job job : jobs) {
            if (isRemote(job)) {
                notes.add(job.place(), "remote work starts at once, where WOMBAT does it job by job in working hours");
            } else if (firstFor(job).isEmpty()) {
                notes.add(job.place(), "no vessel can do " + job.id() + ", so it stays open, as in WOMBAT");
            }
        }
    }

    private void assign(Equipment equipment, List<YamlValue> names, List<Job> jobs) {
        String place = names.getFirst().place();
        String stem = Library.stem(Library.fileName(names.getFirst().text()));
        // The type of ctv1.yaml and ctv2.yaml is ctv.
        String name = names.stream().map(YamlValue::text).distinct().count() > 1 ? stem.replaceAll("\\d+$", "") : stem;
        List<Job> able = jobs.stream()
                .filter(job -> job.isFor(equipment.capabilities()) && !isRemote(job))
                .filter(_ -> equipment.days().count() > 0)
                .toList();
        List<Job> tows = able.stream()
                .filter(job -> job.isTowed() && equipment.tow() != null)
                .toList();
        List<Job> onSite = able.stream().filter(job -> !job.isTowed()).toList();
        if (!tows.isEmpty()) {
            types.add(new Type(ids.next(name), equipment, names.size(), tows, true));
        }
        if (!onSite.isEmpty()) {
            types.add(new Type(
                    ids.next(tows.isEmpty() ? name : name + " on site"), equipment, names.size(), onSite, false));
        }
        if (!tows.isEmpty() && !onSite.isEmpty()) {
            notes.add(place, "tugs only tow, so its work on site went to vessels of a second type");
        } else if (tows.isEmpty() && onSite.isEmpty()) {
            leaveOut(equipment, name, names.size(), place);
        }
    }

    private void leaveOut(Equipment equipment, String name, int count, String place) {
        int days = equipment.request() == null ? equipment.days().count() : 0;
        double cost = days == 0 ? 0 : count * (days * equipment.dayRate() + equipment.mobilisationCost());
        if (cost > 0) {
            idleCosts.put(ids.next("idle " + name), cost);
        }
        notes.add(
                place,
                name + " has no job that it can do, and was left out"
                        + (cost > 0 ? ". Its hire is under 'fixedCosts'" : ""));
    }

    List<Type> types() {
        return types;
    }

    /** A year's hire of scheduled vessels without work, by name. */
    Map<String, Double> idleCosts() {
        return idleCosts;
    }

    boolean isRemote(Job job) {
        return !job.isTowed() && job.isFor(remote);
    }

    Optional<Type> firstFor(Job job) {
        return types.stream().filter(type -> type.jobs.contains(job)).findFirst();
    }
}
