package dev.leeway.events.fleet;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Default;
import dev.leeway.events.Amounts;
import dev.leeway.offshore.sailing.Move;
import dev.leeway.offshore.sailing.Technician;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What people and their systems tell the scheduler about a live farm that makes sailing plans. */
public final class FarmSailing {
    private static final int MOST_ORDERS = 5000;
    private static final int MOST_TECHNICIANS = 2000;
    private static final int MOST_HOURS = 10_000;
    private static final int LONGEST_REASON = 2000;
    private static final Instant EARLIEST = Instant.parse("0000-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("+10000-01-03T00:00:00Z");

    private FarmSailing() {}

    /**
     * Work orders, which are taken all or not at all. One whose id is open is replaced.
     *
     * @param complete whether they are all that are open, so that the work orders which are missing are closed
     * @param closed the ids of others, which are closed if they are open
     * @param onHold by id of one of the {@code orders}, why nobody is to work on it for now
     */
    public record WorkOrders(
            String timeline,
            String farm,
            List<WorkOrder> orders,
            boolean complete,
            @Default("[]") List<String> closed,
            @Default("{}") Map<String, String> onHold)
            implements FarmEvent {
        public WorkOrders {
            requireFilled("orders", orders);
            requireFilled("closed", closed);
            requireFilled("onHold", onHold.values());
            Amounts.require("the number of work orders", orders.size(), 0, MOST_ORDERS);
            if (orders.isEmpty() && closed.isEmpty() && !complete) {
                throw new BadInputException("orders", "there are none", "Give at least one work order");
            }
            for (WorkOrder order : orders) {
                requireYear("opened of " + order.id(), order.opened());
                requireYear("earliest of " + order.id(), order.earliest());
                requireYear("due of " + order.id(), order.due());
            }
            Set<String> ids = orders.stream().map(WorkOrder::id).collect(Collectors.toSet());
            onHold.forEach((id, reason) -> {
                if (!ids.contains(id)) {
                    throw new BadInputException(
                            "onHold", "'" + id + "' is not among the 'orders'", "Send that work order with its hold");
                }
                requireShort(reason);
            });
        }
    }

    /** An open job needs so many hours more. With 0 it is closed. */
    public record Progress(
            String timeline,
            String farm,
            String job,
            Double hoursLeft,
            @Default("") String reason) implements FarmEvent {
        public Progress {
            Amounts.require("hoursLeft", hoursLeft, 0, MOST_HOURS);
            requireShort(reason);
        }
    }

    /** An open job is done, or is no longer wanted. */
    public record Closed(
            String timeline,
            String farm,
            String job,
            @Default("") String reason) implements FarmEvent {
        public Closed {
            requireShort(reason);
        }
    }

    /** Replaces the crew list. With an empty one, teams have no names. */
    public record CrewListed(String timeline, String farm, List<Technician> crew) implements FarmEvent {
        public CrewListed {
            requireFilled("crew", crew);
            Amounts.require("the number of technicians", crew.size(), 0, MOST_TECHNICIANS);
            crew.forEach(FarmSailing::requireYears);
        }
    }

    /** Adds someone to the crew list, or replaces the one of that name. */
    public record TechnicianSet(String timeline, String farm, Technician technician) implements FarmEvent {
        public TechnicianSet {
            requireYears(technician);
        }
    }

    public record TechnicianRemoved(String timeline, String farm, String technician) implements FarmEvent {}

    /** Someone on the crew list is away, such as when sick. */
    public record Absent(
            String timeline,
            String farm,
            String technician,
            Instant from,
            Instant until,
            @Default("") String reason) implements FarmEvent {
        public Absent {
            requireYear("from", from);
            requireYear("until", until);
            requireShort(reason);
        }
    }

    /** A planner changes the sailing plan of the latest shift, which starts at {@code shift}. */
    public record Moved(
            String timeline,
            String farm,
            Instant shift,
            Move move,
            @Default("") String reason) implements FarmEvent {
        public Moved {
            requireShort(reason);
        }
    }

    /** JSON may hold a null wherever it holds a value. */
    static void requireFilled(String field, Iterable<?> values) {
        for (Object value : values) {
            if (value == null) {
                throw new BadInputException(field, "it holds a null", "Give a value, or leave it out");
            }
        }
    }

    private static void requireYears(Technician who) {
        for (Technician.Absence absence : who.absences()) {
            requireYear("absence of " + who.name(), absence.from());
            requireYear("absence of " + who.name(), absence.until());
        }
    }

    /** Some systems write the year 9999 for "never". Times much further off overflow when they are compared. */
    private static void requireYear(String field, @Nullable Instant time) {
        if (time != null && (time.isBefore(EARLIEST) || time.isAfter(LATEST))) {
            throw new BadInputException(field, time + " is out of range", "Give a year of four digits");
        }
    }

    private static void requireShort(String reason) {
        if (reason.length() > LONGEST_REASON) {
            throw new BadInputException(
                    "reason", "it has " + reason.length() + " characters", "Keep it to " + LONGEST_REASON);
        }
    }
}
