package dev.leeway.offshore.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Refuses work orders that are wrong whichever jobs are open. */
record OrderChecks(Logbook log) {

    void check(Fact.Ordered fact) {
        Farm farm = log.farm();
        Set<String> ids = new HashSet<>();
        for (String id : Stream.concat(fact.orders().stream().map(WorkOrder::id), fact.closed().stream())
                .toList()) {
            if (!ids.add(id)) {
                throw new BadInputException("The work order " + id + " stands twice. Give each one row.");
            }
        }
        for (WorkOrder order : fact.orders()) {
            order.check(farm);
            new Crew(log).requireSkills(order);
            Task task = farm.task(order.task()).orElseThrow();
            if (task.remote()) {
                throw new BadInputException(task.id() + " of work order " + order.id()
                        + " is done remotely, so nobody sails for it. Name another task, or leave it out.");
            }
            Instant opened = order.opened();
            if (task.corrective() && opened != null && opened.isAfter(log.now.plus(FailureReports.CLOCK_ERROR))) {
                throw new BadInputException("The repair " + order.id() + " was opened at " + log.text(opened)
                        + " on the farm's clock, which is in the future. Give the time of the failure, and"
                        + " 'earliest' if the work has to wait.");
            }
        }
    }
}
