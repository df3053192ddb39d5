package dev.leeway.scheduler;

import dev.leeway.core.Decimals;
import dev.leeway.core.Labels;
import dev.leeway.events.Payload;
import dev.leeway.events.fleet.FarmSailing;
import dev.leeway.events.internal.Inputs;
import dev.leeway.offshore.ShiftCalendar;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reports on work orders, crew and moves in people's words, with times on the farm's clock. */
record SailingSummaries(ShiftCalendar clock) {

    String of(Payload report) {
        return switch (report) {
            case FarmSailing.WorkOrders given -> orders(given);
            case FarmSailing.Progress progress ->
                progress.job()
                        + (progress.hoursLeft() == 0 ? " closed" : " needs " + hours(progress.hoursLeft()) + " more");
            case FarmSailing.Closed closed -> closed.job() + " closed";
            case FarmSailing.Absent absent ->
                absent.technician() + " away from " + clock.text(absent.from()) + " until "
                        + clock.text(absent.until());
            case FarmSailing.Moved moved ->
                "Plan for " + clock.text(moved.shift()) + ": " + moved.move().inWords();
            default -> throw new IllegalArgumentException("Not a report of a farm: " + report);
        };
    }

    private String orders(FarmSailing.WorkOrders given) {
        List<WorkOrder> orders = given.orders();
        List<String> parts = new ArrayList<>();
        if (orders.size() == 1) {
            WorkOrder only = orders.getFirst();
            parts.add("Work order " + only.id() + ": " + of(only, given.onHold().get(only.id())));
        } else if (!orders.isEmpty()) {
            parts.add("Work orders "
                    + Inputs.named(orders.stream().map(WorkOrder::id).toList()));
        }
        if (!given.closed().isEmpty()) {
            parts.add(Inputs.named(given.closed()) + " listed as closed");
        }
        if (given.complete()) {
            parts.add(parts.isEmpty() ? "No work order is open" : "no other is open");
        }
        return String.join("; ", parts);
    }

    String of(WorkOrder order, @Nullable String onHold) {
        List<String> parts = new ArrayList<>(List.of(order.task() + " at " + order.asset()));
        add(parts, order.hours(), SailingSummaries::hours);
        add(parts, order.technicians(), count -> "a team of " + count);
        add(parts, order.skills(), "needs ");
        add(parts, order.earliest(), (Instant time) -> "not before " + clock.text(time));
        add(parts, order.due(), (Instant time) -> "due " + clock.text(time));
        if (order.priority() != WorkOrder.Priority.NORMAL) {
            parts.add(Labels.of(order.priority()) + " priority");
        }
        add(parts, order.value(), value -> "worth " + Math.round(value));
        add(parts, order.team(), "with ");
        add(parts, onHold, reason -> "on hold (" + reason + ")");
        return String.join(", ", parts);
    }

    private static <T> void add(List<String> parts, @Nullable T value, Function<T, String> inWords) {
        Optional.ofNullable(value).map(inWords).ifPresent(parts::add);
    }

    private static void add(List<String> parts, List<String> names, String lead) {
        if (!names.isEmpty()) {
            parts.add(lead + String.join(" and ", names));
        }
    }

    private static String hours(double hours) {
        return Decimals.plain(Math.round(hours * 100) / 100.0) + " h";
    }
}
