package dev.leeway.offshore.internal.sailing;

import static dev.leeway.offshore.internal.sailing.SmallMorning.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.Technician;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShiftCrewTest {
    private final SmallMorning morning = new SmallMorning();

    private SailingPlan withLapsedSkill(String skill) {
        morning.order("WO1", "T001", "reset", 2, 5000.0);
        morning.crew.add(Technician.of("Bo", "port", List.of()));
        morning.crew.add(new Technician(
                "Al", "port", List.of(skill), null, List.of(), Map.of(skill, LocalDate.of(2024, 2, 29)), null, false));
        return morning.plan();
    }

    @ParameterizedTest
    @ValueSource(strings = {"medical", "offshore-medical", "gwo", "gwo-bst", "sea-survival", "eng1"})
    void aLapsedMedicalKeepsItsHolderAshoreEvenIfItIsListedAsASkill(String certificate) {
        SailingPlan plan = withLapsedSkill(certificate);

        assertThat(plan.trips()).isEmpty();
        assertThat(plan.ashore())
                .contains(new SailingPlan.Ashore(
                        "Al", "May not sail: " + certificate + " expired on 29 Feb 2024", false));
    }

    @Test
    void anyOtherLapsedCertificateThatNoWorkAsksForIsWarnedOf() {
        SailingPlan plan = withLapsedSkill("gwo-blades");

        assertThat(plan.trips().getFirst().names()).containsExactly("Al", "Bo");
        assertThat(plan.warnings()).singleElement().asString().contains("Al is on port-ctv-1", "gwo-blades expired");
    }

    /** The night shift runs from hour 12 to hour 24, and midnight is hour 17. */
    @ParameterizedTest
    @CsvSource({"-7, 17, 0", "-31, 17, 0", "12, 17, 1", "-7, 12, 1"})
    void aWholeDayAwayTakesAllOfItsNightShift(int from, int until, int atWork) {
        var away = new Technician.Absence(at(from), at(until), "sick");
        morning.crew.add(new Technician("Al", "port", List.of(), null, List.of(away), Map.of(), null, true));
        SailingRequest request = morning.request();

        assertThat(new ShiftCrew(request, new ShiftClock(request.terms(), 1), Set.of()).atWork)
                .hasSize(atWork);
    }
}
