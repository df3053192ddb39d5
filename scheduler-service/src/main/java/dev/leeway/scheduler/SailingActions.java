package dev.leeway.scheduler;

import dev.leeway.events.Event;
import dev.leeway.events.Payload;
import dev.leeway.events.fleet.FarmReports;
import dev.leeway.events.fleet.FarmSailing;
import dev.leeway.events.fleet.internal.SailingOutcome;
import dev.leeway.events.internal.Inputs;
import dev.leeway.events.views.SailingView;
import dev.leeway.messaging.store.Site;
import dev.leeway.offshore.internal.Input;
import dev.leeway.offshore.internal.Outputs;
import dev.leeway.offshore.internal.Plans;
import dev.leeway.offshore.internal.ShiftRecord;
import dev.leeway.offshore.sailing.SailingPlan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes work orders, crew, absences, moves and requests to plan again, and tells their sender what came of them. */
final class SailingActions {
    private final Site site;
    private final RunningFarm farm;
    private final FarmFacts facts;
    private final @Nullable ShiftRecord shiftBefore;

    SailingActions(Site site, RunningFarm farm, FarmFacts facts) {
        this.site = site;
        this.farm = farm;
        this.facts = facts;
        shiftBefore = farm.state().latest();
    }

    /** False if the event is none of these. */
    boolean take(Event event) {
        switch (event.payload()) {
            case FarmSailing.WorkOrders _, FarmSailing.Progress _, FarmSailing.Closed _ -> changeOrders(event);
            case FarmSailing.Absent _, FarmSailing.Moved _ -> answer(summary(event.payload()), add(event));
            case FarmSailing.CrewListed listed -> changeCrew(new Input.CrewListed(listed.crew()));
            case FarmSailing.TechnicianSet set -> changeCrew(new Input.TechnicianSet(set.technician()));
            case FarmSailing.TechnicianRemoved removed -> changeCrew(new Input.TechnicianRemoved(removed.technician()));
            case FarmReports.PlanAgain again -> {
                farm.apply(
                        new Input.PlanAgain(again.shift(), again.stopsMade(), again.inHarbour()),
                        FarmFacts.author(site),
                        again.reason());
                answer("The shift of " + summaries().clock().text(again.shift()) + " is planned again", null);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** The fact's id, if it is kept. */
    private @Nullable UUID add(Event event) {
        return facts.add(event) && !site.isTrial() ? event.id() : null;
    }

    private void changeCrew(Input input) {
        List<Outputs.Change> changes = farm.apply(input).changes().stream()
                .filter(change -> change.kind().equals("crew"))
                .toList();
        answer(
                changes.isEmpty()
                        ? "Nothing has changed: the crew list was already so"
                        : changes.getFirst().summary() + ". The list has "
                                + count(farm.state().crew().size(), "technician"),
                null);
    }

    private void changeOrders(Event event) {
        Map<String, SailingView.Job> before = openJobs();
        UUID fact = add(event);
        Map<String, SailingView.Job> after = openJobs();
        List<String> opened = after.keySet().stream()
                .filter(id -> !before.containsKey(id))
                .sorted()
                .toList();
        // A work order may take over a job that was open under another id.
        List<String> closed = before.keySet().stream()
                .filter(id -> !after.containsKey(id))
                .filter(id -> opened.stream().noneMatch(other -> takesOver(after.get(other), before.get(id))))
                .sorted()
                .toList();
        List<String> changed = after.keySet().stream()
                .filter(id -> before.containsKey(id) && !inWords(before, id).equals(inWords(after, id)))
                .sorted()
                .toList();
        if (event.payload() instanceof FarmSailing.WorkOrders) {
            changed.forEach(id -> record(id + " changed", inWords(before, id), inWords(after, id)));
            closed.forEach(id -> record(id + " closed", inWords(before, id), null));
        }
        String effect = Stream.of(part(opened, "opened"), part(changed, "changed"), part(closed, "closed"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        String message = effect.isEmpty()
                ? "No open job has changed"
                : event.payload() instanceof FarmSailing.WorkOrders ? effect : summary(event.payload());
        answer(message, fact, opened, changed, closed);
    }

    private static boolean takesOver(SailingView.@Nullable Job order, SailingView.@Nullable Job job) {
        return order != null
                && job != null
                && !job.own()
                && order.order().asset().equals(job.order().asset())
                && order.order().task().equals(job.order().task());
    }

    private static String part(List<String> ids, String verb) {
        return ids.isEmpty() ? "" : count(ids.size(), "work order") + " " + verb + " (" + Inputs.named(ids) + ")";
    }

    private static String count(int amount, String thing) {
        return amount + " " + thing + (amount == 1 ? "" : "s");
    }

    private Map<String, SailingView.Job> openJobs() {
        Map<String, SailingView.Job> jobs = new LinkedHashMap<>();
        if (farm.makesSailingPlans()) {
            SailingViews.of(farm).orders().forEach(job -> jobs.put(job.order().id(), job));
        }
        return jobs;
    }

    private String inWords(Map<String, SailingView.Job> jobs, String id) {
        SailingView.Job job = Objects.requireNonNull(jobs.get(id));
        return summaries().of(job.order(), job.onHold());
    }

    private void record(String summary, String before, @Nullable String after) {
        Records.change(site, "work-order", FarmFacts.author(site), summary, before, after, "");
    }

    private String summary(Payload report) {
        return summaries().of(report);
    }

    private SailingSummaries summaries() {
        return new SailingSummaries(farm.registration().season().farm().calendar());
    }

    private void answer(String message, @Nullable UUID fact) {
        answer(message, fact, List.of(), List.of(), List.of());
    }

    private void answer(
            String message, @Nullable UUID fact, List<String> opened, List<String> changed, List<String> closed) {
        ShiftRecord shift = farm.state().latest();
        SailingPlan plan = shift == null ? null : shift.decision().sailingPlan();
        String effect = message + ".";
        if (shift != null && plan != null && shiftBefore != null) {
            shift.warnings().stream()
                    .filter(warning -> !shiftBefore.warnings().contains(warning))
                    .forEach(site::warn);
            SailingPlan was = shiftBefore.decision().sailingPlan();
            if (was != null && was.trips().equals(plan.trips())) {
                // The changes that it still lists are those of an earlier action.
                plan = Plans.withChanges(plan, List.of());
                effect += shift.isDraft()
                        ? " The draft's trips stay as they were."
                        : " The committed plan's trips stay as they were.";
            }
        }
        site.answer(new SailingOutcome(effect, fact, opened, changed, closed, plan));
    }
}
