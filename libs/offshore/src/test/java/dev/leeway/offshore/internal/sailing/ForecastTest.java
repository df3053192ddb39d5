package dev.leeway.offshore.internal.sailing;

import static dev.leeway.offshore.internal.sailing.SmallMorning.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.sailing.SailingPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastTest {
    private final SmallMorning morning = new SmallMorning();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void nobodyIsAtSeaInAHoleHoweverShort(int length) {
        morning.order("WO1", "T001", "reset", 2, 9000.0);
        morning.weather(1, 1 + length, 10.0, null);
        SailingPlan plan = morning.plan();
        assertThat(plan.trips())
                .singleElement()
                .satisfies(trip -> assertThat(trip.depart()).isEqualTo(at(1 + length)));
        assertThat(plan.warnings())
                .singleElement()
                .asString()
                .contains("from 08:00 to " + "%02d:00".formatted(8 + length), "Supply a forecast");
    }

    @Test
    void betweenRegularStepsTheWorseCounts() {
        morning.weather(8, 9, 10.0, 2.0);
        morning.hours.removeIf(each -> each.time().getEpochSecond() / 3600 % 3 != 0);
        assertThat(morning.plan().windows())
                .containsExactly(
                        new SailingPlan.Window("port-ctv-1", at(0), at(5)),
                        new SailingPlan.Window("port-ctv-1", at(11), at(12)));
        assertThat(morning.plan().warnings()).isEmpty();
    }

    @Test
    void stepsOfSixHoursServeTheOutlookButNoTrip() {
        morning.order("WO1", "T001", "reset", 2, 9000.0);
        morning.hours.removeIf(each -> each.time().getEpochSecond() / 3600 % 6 != 0);
        morning.days = 1;
        SailingPlan plan = morning.plan();
        assertThat(plan.trips()).isEmpty();
        assertThat(plan.idle()).extracting(SailingPlan.Idle::cause).containsExactly(Dispatch.Cause.NO_WEATHER_DATA);
        assertThat(plan.outlook().getFirst().work())
                .extracting(SailingPlan.Work::job)
                .containsExactly("WO1");
    }

    @Test
    void ofSeveralReadingsInAnHourTheWorstCounts() {
        morning.hours.add(new Reading(at(3.5), 10.0, 1.7));

        assertThat(morning.plan().windows())
                .containsExactly(
                        new SailingPlan.Window("port-ctv-1", at(0), at(3)),
                        new SailingPlan.Window("port-ctv-1", at(4), at(12)));
    }
}
