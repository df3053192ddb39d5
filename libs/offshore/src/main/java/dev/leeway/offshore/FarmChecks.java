package dev.leeway.offshore;

import dev.leeway.core.BadInputException;
import java.util.List;

/** Refuses parts of a farm that contradict one another. A message starts with the key of the list that is at fault. */
final class FarmChecks {
    private FarmChecks() {}

    static void task(Task task, List<Task> tasks, List<Asset> layout, List<String> turbines, boolean hasPort) {
        String place = "task " + task.id();
        List<String> assets = Layouts.assetsOf(task, layout, turbines);
        if (assets.isEmpty()) {
            throw new BadInputException(
                    "tasks",
                    place + " is on " + String.join(", ", task.assets()) + ", and the farm has none",
                    "Give a 'layout' that has them, or leave 'asset' out");
        }
        for (String renewed : task.renews()) {
            Task other = tasks.get(Checks.indexOf(
                    "tasks", "task", renewed, tasks.stream().map(Task::id).toList()));
            if (other.weibull() == null) {
                throw new BadInputException(
                        "tasks",
                        place + " renews " + renewed + ", which does not wear",
                        "Give " + renewed + " a 'weibull', or leave 'renews' out");
            }
        }
        if (task.tow() != null && !hasPort) {
            throw new BadInputException(
                    "tasks", place + " is towed to port, and there is none", "Add 'port' with its 'distanceKm'");
        }
        if (task.tow() != null && !turbines.containsAll(assets)) {
            throw new BadInputException(
                    "tasks", place + " tows something that is no turbine", "Leave 'asset' or 'towToPort' out");
        }
    }

    static void vessel(VesselType vessel, List<VesselType> vessels, List<Task> tasks, boolean hasPosition) {
        String place = "vessel " + vessel.id();
        List<Task> listed = tasks.stream()
                .filter(task -> vessel.tasks().contains(task.id()))
                .toList();
        long tows = listed.stream().filter(task -> task.tow() != null).count();
        if (tows > 0 && tows < listed.size()) {
            throw new BadInputException(
                    "vessels", place + " both tows and does other tasks", "Make the tugs a type of their own");
        }
        if (vessel.daylight() && !hasPosition) {
            throw new BadInputException(
                    "vessels",
                    place + " needs daylight, and the farm's place is unknown",
                    "Give the layout or a base a 'latitude' and 'longitude'");
        }
        List<String> ids = vessels.stream().map(VesselType::id).toList();
        for (String id : vessel.daughterCraft()) {
            VesselType daughter = vessels.get(Checks.indexOf("vessels", "vessel type", id, ids));
            long mothers = vessels.stream()
                    .filter(each -> each.daughterCraft().contains(id))
                    .count();
            if (!daughter.daughterCraft().isEmpty() || mothers > 1) {
                throw new BadInputException(
                        "vessels",
                        id + " is carried by " + place + ", and carries craft itself or belongs to another too",
                        "Give each vessel daughter craft of a type of their own");
            }
        }
    }
}
