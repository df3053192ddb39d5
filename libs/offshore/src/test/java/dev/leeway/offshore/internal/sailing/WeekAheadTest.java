package dev.leeway.offshore.internal.sailing;

import static dev.leeway.offshore.internal.sailing.SmallMorning.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.Technician;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WeekAheadTest {
    private final SmallMorning morning = new SmallMorning();

    WeekAheadTest() {
        morning.days = 7;
        Stream.of("A", "B", "C").forEach(name -> morning.crew.add(Technician.of(name, "port", List.of())));
    }

    @Test
    void aLongJobGoesOnAfterAStorm() {
        morning.order("WO1", "T001", "service", 20, 60_000.0);
        morning.weather(36, 90, 18.0, 3.0);
        SailingPlan plan = morning.plan();
        assertThat(plan.drops()).extracting(SailingPlan.Stop::hours).containsExactly(6.0);
        assertThat(plan.outlook())
                .map(day ->
                        day.work().stream().mapToDouble(SailingPlan.Work::hours).sum())
                .containsExactly(6.0, 0.0, 0.0, 6.0, 2.0, 0.0, 0.0);
    }

    @Test
    void theChanceOfAccessIsThatOfTheForecastBeingGoodEnough() {
        morning.weather(24, 36, 10.0, 1.5);
        morning.weather(72, 84, 10.0, 2.0);
        List<SailingPlan.Day> days = morning.plan().outlook();
        assertThat(days.getFirst().chance()).isEqualTo(0.5);
        // ln(1.5 / 2) is 0.990 deviations of 0.15 × sqrt(90 / 24), and ln(1.5 / 1) 1.103 of those of 138 hours.
        assertThat(days.get(2).chance()).isCloseTo(0.161, within(0.015));
        assertThat(days.get(4).chance()).isCloseTo(0.870, within(0.015));
    }

    @Test
    void itEndsWithTheForecast() {
        morning.hours.removeIf(each -> each.time().isAfter(at(65)));
        assertThat(morning.plan().outlook())
                .extracting(SailingPlan.Day::date)
                .containsExactly(LocalDate.of(2024, 3, 2), LocalDate.of(2024, 3, 3));
    }

    @Test
    void aDueDateIsAtRiskIfItIsMissedOrHangsOnADoubtfulDay() {
        morning.order("WO1", "T001", "service", 12, 60_000.0);
        morning.last(at(41), WorkOrder.Priority.NORMAL);
        assertThat(morning.plan().atRisk()).isEmpty();
        morning.weather(24, 36, 10.0, 1.5);
        assertThat(morning.plan().atRisk())
                .singleElement()
                .satisfies(risk -> assertThat(risk.reason()).contains("1 more shift", "50%"));
        morning.weather(24, 36, 10.0, 2.0);
        SailingPlan plan = morning.plan();
        assertThat(plan.atRisk())
                .singleElement()
                .satisfies(risk -> assertThat(risk.reason()).contains("will be late", "Sun 3 Mar"));
        assertThat(plan.outlook().getFirst().atRisk()).containsExactly("WO1");
    }

    @Test
    void workThatIsFinishedInTimeIsNotLateBecauseItsTeamWaits() {
        // Dropped at hour 1, it is finished at 3.25.
        morning.order("WO1", "T001", "reset", 2, 9000.0);
        morning.last(SmallMorning.at(4), WorkOrder.Priority.NORMAL);
        morning.days = 1;
        SailingPlan plan = morning.plan();
        SailingPlan.Trip trip = plan.trips().getFirst();
        SailingPlan.Stop pickUp = trip.stops().getLast();
        var slow = new SailingPlan.Trip(
                trip.vessel(),
                trip.base(),
                trip.vesselType(),
                trip.depart(),
                SmallMorning.at(9),
                trip.km(),
                trip.cost(),
                trip.technicians(),
                trip.names(),
                List.of(trip.stops().getFirst(), PlanWriter.at(pickUp, SmallMorning.at(7), pickUp.action())));
        var waiting = new SailingPlan(
                plan.start(),
                plan.end(),
                0,
                0,
                null,
                List.of(slow),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of());

        assertThat(new WeekAhead(morning.morning(), new Weather(morning.request()))
                        .after(waiting)
                        .atRisk())
                .isEmpty();
    }
}
