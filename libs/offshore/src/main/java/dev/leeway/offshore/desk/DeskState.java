package dev.leeway.offshore.desk;

import dev.leeway.offshore.engine.Ledger;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that a season carries from one shift to the next.
 *
 * @param shift the index of the shift to be decided next
 * @param jobs the open corrective jobs
 * @param preventive by task, the visits that each of its jobs still needs
 * @param opened by task, how many jobs there have been
 * @param restarts the turbines that the last shift's visits stopped, and when each ran again, in hours from the start
 * @param ledger the running totals, in the order of {@link Ledger}
 * @param carried null if there is nothing more
 */
public record DeskState(
        int shift,
        List<Job> jobs,
        Map<String, List<Integer>> preventive,
        List<Integer> opened,
        Map<String, Double> restarts,
        List<Chartered> charters,
        double lastIncomePerHour,
        double lastPowerKw,
        List<Double> ledger,
        Plan plan,
        Drift drift,
        @Nullable Carried carried) {

    public DeskState(
            int shift,
            List<Job> jobs,
            Map<String, List<Integer>> preventive,
            List<Integer> opened,
            Map<String, Double> restarts,
            List<Chartered> charters,
            double lastIncomePerHour,
            double lastPowerKw,
            List<Double> ledger,
            Plan plan,
            Drift drift) {
        this(
                shift,
                jobs,
                preventive,
                opened,
                restarts,
                charters,
                lastIncomePerHour,
                lastPowerKw,
                ledger,
                plan,
                drift,
                null);
    }

    /** The totals so far, without penalties. */
    public SeasonResult result() {
        return SeasonResult.of(Ledger.of(ledger), 0);
    }

    /**
     * How far a job has come, if its task counts in hours, needs a part or falls due at intervals.
     *
     * @param hoursLeft at sea; for a tow, the tugs' hours
     * @param ready when its part comes, or its repair in port ends
     * @param jackedHours that a jack-up has spent setting itself up at it
     * @param towedIn whether its turbine has reached port
     */
    public record Progress(
            double hoursLeft, Instant ready, @Nullable Instant due, double jackedHours, boolean towedIn) {}

    /**
     * What a live farm's planners have said of a job, and who has worked on it.
     *
     * @param given its work order as it was last sent. A job without one has one under its own id.
     * @param onHold why nobody is to work on it for now
     * @param valuedHours the hours that it had left when its value was given
     * @param team those who last worked on it
     */
    public record Order(
            WorkOrder given, @Nullable String onHold, double valuedHours, double hoursWorked, List<String> team) {}

    /** {@code turbine} may be any asset. */
    public record Job(
            String task,
            int number,
            String turbine,
            Instant since,
            int visitsLeft,
            @Nullable Progress progress,
            @Nullable Order order) {
        /** Jobs that only a work order has opened are numbered above this, so that they move no other job's number. */
        private static final int EXTRA = 1_000_000;

        private static final Pattern ID = Pattern.compile("(.*)-([1-9][0-9]{0,8})", Pattern.DOTALL);

        public Job(String task, int number, String turbine, Instant since, int visitsLeft) {
            this(task, number, turbine, since, visitsLeft, null, null);
        }

        public Job(
                String task, int number, String turbine, Instant since, int visitsLeft, @Nullable Progress progress) {
            this(task, number, turbine, since, visitsLeft, progress, null);
        }

        /** As in a dispatch: that of its work order, if it has one. */
        public String id() {
            return order == null ? ownId() : order.given().id();
        }

        /** Its task and number. */
        public String ownId() {
            return id(task, number);
        }

        /** Whether it goes by the id of a work order. */
        public boolean hasWorkOrder() {
            return !id().equals(ownId());
        }

        /** Whether neither a failure nor the calendar opened it. */
        public boolean isExtra() {
            return isExtra(number);
        }

        static boolean isExtra(int number) {
            return number > EXTRA;
        }

        /** The number for an extra job beside those with these numbers. */
        static int nextExtra(IntStream numbers) {
            return Math.max(EXTRA, numbers.max().orElse(0)) + 1;
        }

        /** Under other terms. */
        Job as(String newTask, int newNumber, Instant newSince, int newVisitsLeft, @Nullable Progress newProgress) {
            Order renamed = order == null
                    ? null
                    : new Order(
                            order.given().renamed(hasWorkOrder() ? id() : id(newTask, newNumber), newTask),
                            order.onHold(),
                            order.valuedHours(),
                            order.hoursWorked(),
                            order.team());
            return new Job(newTask, newNumber, turbine, newSince, newVisitsLeft, newProgress, renamed);
        }

        static String id(String task, int number) {
            return task + "-" + number;
        }

        /** The number in the id of a job of this task, or 0 if it is no such id. */
        public static int numberIn(String id, String task) {
            Matcher parts = ID.matcher(id);
            return parts.matches() && parts.group(1).equals(task) ? Integer.parseInt(parts.group(2)) : 0;
        }
    }

    /** A vessel that is on charter from one shift until before another. */
    public record Chartered(String vessel, int arrives, int leaves) {}
}
