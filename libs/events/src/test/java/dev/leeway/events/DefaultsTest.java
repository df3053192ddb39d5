package dev.leeway.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.offshore.VesselType;
import org.junit.jupiter.api.Test;

class DefaultsTest {
    @Test
    void whatARegistrationLeavesOutIsAsTheManualSays() {
        assertThat(Json.read("{}", ItemInputs.Routine.class)).isEqualTo(ItemInputs.Routine.USUAL);
        assertThat(Json.read("{\"unreportedIsDone\":null}", FarmInputs.Routine.class))
                .isEqualTo(FarmInputs.Routine.USUAL);
    }

    @Test
    void aVesselWorksNightsUnlessItSaysOtherwise() {
        String vessel = """
                {"id":"ctv","hire":{"annualCost":0,"dayRate":0},"speedKnots":20,"technicians":12,"costPerKm":1,
                 "co2KgPerKm":1,"dockHours":0,"maxWaveM":1.5,"maxWindMs":20,"tasks":[]%s}""";
        assertThat(Json.read(vessel.formatted(""), VesselType.class).nights()).isTrue();
        assertThat(Json.read(vessel.formatted(",\"nights\":false"), VesselType.class)
                        .nights())
                .isFalse();
    }

    @Test
    void aDefaultDoesNotHideAWrongValue() {
        assertThatThrownBy(() -> Json.read("{\"cutOff\":\"late\"}", ItemInputs.Routine.class))
                .hasMessage("cutOff: 'late' cannot be read. Give a time of day such as 22:00.");
    }
}
