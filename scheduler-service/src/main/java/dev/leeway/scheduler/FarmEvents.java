package dev.leeway.scheduler;

import dev.leeway.events.Review;
import dev.leeway.events.Status;
import dev.leeway.events.fleet.FarmDecisions;
import dev.leeway.events.fleet.FarmReports;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.events.views.ShiftEntry;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.internal.Conditions;
import dev.leeway.offshore.internal.Fact;
import dev.leeway.offshore.internal.Outputs;
import dev.leeway.offshore.internal.ShiftRecord;
import dev.leeway.offshore.internal.Terms;
import dev.leeway.offshore.weather.ShiftWeather;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Translates between a farm's events and the step's inputs and outputs. */
final class FarmEvents {
    private FarmEvents() {}

    static Terms terms(FarmShifts.Opened opened) {
        return new Terms(
                opened.season(), opened.routine().notice(), opened.routine().unreportedIsDone());
    }

    static Conditions conditions(
            ShiftWeather weather, FarmShifts.Basis basis, List<Reading> hours, List<ShiftWeather> forecast) {
        return new Conditions(weather, Conditions.Basis.valueOf(basis.name()), hours, forecast);
    }

    static Map<String, Boolean> done(ShiftEntry entry) {
        return entry.outcomes().entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, each -> each.getValue() == FarmReports.Outcome.DONE));
    }

    static FarmReports.Outcome outcome(boolean done) {
        return done ? FarmReports.Outcome.DONE : FarmReports.Outcome.ABORTED;
    }

    static ShiftEntry entry(String timeline, String farm, Outputs.Booked booked) {
        ShiftRecord shift = booked.shift();
        Fact.Reviewed review = shift.lastReview();
        var dispatched = new FarmDecisions.Dispatched(
                timeline,
                farm,
                shift.decision().dispatch(),
                booked.weather(),
                FarmShifts.Basis.valueOf(shift.decision().conditions().basis().name()),
                shift.openedAt(),
                review == null
                        ? null
                        : new Review(review.stamp().by(), review.stamp().time(), review.overrides(), review.reason()),
                shift.cancelled() ? Status.CANCELLED : shift.isDraft() ? Status.DRAFT : Status.COMMITTED,
                shift.warnings(),
                shift.from().equals(booked.weather().start()) ? null : shift.from(),
                shift.isDraft() ? shift.deadline() : null,
                shift.decision().sailingPlan());
        Map<String, FarmReports.Outcome> outcomes = new TreeMap<>();
        booked.done().forEach((job, done) -> outcomes.put(job, outcome(done)));
        DeskState books = booked.books();
        SeasonResult result = books.result();
        int visitsLeft = books.preventive().values().stream()
                .flatMap(List::stream)
                .mapToInt(Integer::intValue)
                .sum();
        return new ShiftEntry(
                dispatched,
                outcomes,
                books.jobs().size(),
                visitsLeft,
                result.totalCost(),
                result.availability(),
                booked.hoursWorked());
    }

    static FarmReports.Unavailable report(String timeline, String farm, Fact.Absent absence) {
        boolean vessel = absence.technicians() == null;
        return new FarmReports.Unavailable(
                timeline,
                farm,
                vessel ? absence.name() : null,
                vessel ? null : absence.name(),
                absence.technicians(),
                absence.from(),
                absence.until());
    }
}
