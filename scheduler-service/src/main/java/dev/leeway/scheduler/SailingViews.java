package dev.leeway.scheduler;

import dev.leeway.events.views.SailingView;
import dev.leeway.offshore.internal.Fact;
import dev.leeway.offshore.internal.SailingPosition;
import dev.leeway.offshore.internal.ShiftRecord;
import java.util.List;

/** Shows what a live farm's sailing plans are made from. */
final class SailingViews {
    private SailingViews() {}

    static SailingView of(RunningFarm farm) {
        SailingPosition position = SailingPosition.of(farm.state(), farm.archive, farm.site.now());
        ShiftRecord latest = farm.state().latest();
        return new SailingView(
                position.optimising(),
                position.orders().stream().map(SailingViews::job).toList(),
                position.crew(),
                position.away().stream().map(SailingViews::absence).toList(),
                position.moves().stream()
                        .map(moved -> moved(moved, moved.stamp().id().equals(position.undo())))
                        .toList(),
                latest == null ? List.of() : latest.newest().hours());
    }

    private static SailingView.Job job(SailingPosition.Open open) {
        return new SailingView.Job(
                open.order(),
                open.own(),
                open.hoursWorked(),
                open.vessel(),
                open.hoursPlanned(),
                open.blocked(),
                open.onHold());
    }

    private static SailingView.Absence absence(Fact.Away away) {
        return new SailingView.Absence(away.stamp().id(), away.technician(), away.from(), away.until(), away.reason());
    }

    private static SailingView.Moved moved(Fact.Moved moved, boolean canUndo) {
        Fact.Stamp stamp = moved.stamp();
        return new SailingView.Moved(
                stamp.id(), moved.move(), moved.move().inWords(), stamp.by(), stamp.time(), canUndo);
    }
}
