package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.TestFarm;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.internal.Hours;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.Technician;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** A morning on {@link TestFarm}, an hour from port. Change its fields, and then ask for a plan. */
final class SmallMorning {
    static final Instant START = TestFarm.START;

    final List<WorkOrder> orders = new ArrayList<>();
    final List<Technician> crew = new ArrayList<>();
    final List<Reading> hours = TestFarm.calm(START.minusSeconds(7 * 3600), 24 * 9);
    Farm farm = TestFarm.plain();
    int vessels = 1;
    int days;

    static Instant at(double hour) {
        return Hours.after(START, hour);
    }

    /** Sets the weather from one hour of the shift until another, or with nulls takes it away. */
    void weather(int from, int until, Double windMs, Double waveM) {
        hours.replaceAll(each -> each.time().isBefore(at(from)) || !each.time().isBefore(at(until))
                ? each
                : new Reading(each.time(), windMs, waveM));
    }

    void order(String id, String asset, String task, double work, Double value, String... skills) {
        orders.add(new WorkOrder(
                id,
                asset,
                task,
                work,
                null,
                List.of(skills),
                null,
                null,
                null,
                WorkOrder.Priority.NORMAL,
                value,
                List.of()));
    }

    /** Gives the last order a due date and a priority. */
    void last(Instant due, WorkOrder.Priority priority) {
        WorkOrder old = orders.removeLast();
        orders.add(new WorkOrder(
                old.id(),
                old.asset(),
                old.task(),
                old.hours(),
                null,
                old.skills(),
                null,
                null,
                due,
                priority,
                old.value(),
                List.of()));
    }

    SailingRequest request() {
        SeasonTerms terms = SeasonTerms.of(
                        farm, Fleet.parse("port:ctv=" + vessels, farm), Policy.PRICED, START, 730, List.of(), 0)
                .withSailingPlans(true);
        return SailingRequest.builder(terms, new Desk(terms).start().state())
                .orders(orders)
                .crew(crew)
                .hours(hours)
                .days(days)
                .build();
    }

    SailingPlan plan() {
        SailingRequest request = request();
        return Sailing.draft(new Desk(request.terms()), request);
    }

    Morning morning() {
        SailingRequest request = request();
        return Morning.of(new Desk(request.terms()), request, new Weather(request));
    }
}
