package dev.leeway.offshore.internal.life;

import dev.leeway.offshore.Part;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Timetable;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The spare parts. A job takes the one that is there first, and orders another. */
public final class Spares {
    private final Rules rules;
    private final Timetable timetable;
    /** By task: the hours at which the parts that no job has taken come or came, earliest first. */
    private final double[][] arrivals;

    public Spares(Rules rules, Timetable timetable) {
        this.rules = rules;
        this.timetable = timetable;
        arrivals = rules.farm.tasks().stream()
                .map(task -> new double[task.part() == null ? 0 : task.part().stock()])
                .toArray(double[][]::new);
    }

    /** Every stock is full. */
    public void clear() {
        for (double[] stock : arrivals) {
            Arrays.fill(stock, Double.NEGATIVE_INFINITY);
        }
    }

    /** When a job that opens at this hour has its part. */
    public double take(int task, double hour) {
        Part part = rules.farm.tasks().get(task).part();
        if (part == null) {
            return hour;
        }
        double ordered = JobState.rounded(hour + 24 * part.leadDays());
        double[] stock = arrivals[task];
        if (stock.length == 0) {
            return ordered;
        }
        double first = stock[0];
        stock[0] = ordered;
        Arrays.sort(stock);
        return Math.max(hour, first);
    }

    /** By task, when each part that was ordered for the stock comes or came. */
    public Map<String, List<Instant>> save() {
        var orders = new TreeMap<String, List<Instant>>();
        for (int i = 0; i < arrivals.length; i++) {
            if (arrivals[i].length > 0) {
                orders.put(
                        rules.farm.tasks().get(i).id(),
                        Arrays.stream(arrivals[i])
                                .filter(Double::isFinite)
                                .mapToObj(timetable::timeOf)
                                .toList());
            }
        }
        return orders;
    }

    /** After {@link #clear}. A stock that has been made larger has the further parts at once. */
    public void load(Map<String, List<Instant>> orders) {
        for (int i = 0; i < arrivals.length; i++) {
            List<Instant> times = orders.getOrDefault(rules.farm.tasks().get(i).id(), List.of());
            for (int k = 0; k < Math.min(times.size(), arrivals[i].length); k++) {
                arrivals[i][k] = timetable.hourOf(times.get(k));
            }
            Arrays.sort(arrivals[i]);
        }
    }
}
