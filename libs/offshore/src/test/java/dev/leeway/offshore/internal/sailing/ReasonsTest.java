package dev.leeway.offshore.internal.sailing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.Technician;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReasonsTest {
    private final SmallMorning morning = new SmallMorning();

    private SailingPlan.LeftOut leftOut() {
        List<SailingPlan.LeftOut> all = morning.plan().leftOut();
        assertThat(all).hasSize(1);
        return all.getFirst();
    }

    @Test
    void aJobThatDoesNotPaySaysSo() {
        morning.order("WO1", "T001", "reset", 2, 500.0);
        assertThat(leftOut().reason()).isEqualTo("It is worth 500, and would add 741 to the cost of port-ctv-1");
        assertThat(morning.plan().idle().getFirst().cause()).isEqualTo(Dispatch.Cause.NOT_WORTH_THE_TRIP);
    }

    @Test
    void aShortWindowIsNamedWithItsWeather() {
        morning.order("WO1", "T001", "reset", 5, 5000.0);
        morning.weather(6, 12, 10.0, 1.8);
        assertThat(leftOut().reason()).contains("7.5 h", "only from 07:00 to 13:00", "Waves reach 1.8 m", "1.5 m");
    }

    @Test
    void aFullVesselIsNamed() {
        IntStream.rangeClosed(1, 5).forEach(job -> morning.order("WO" + job, "T00" + job, "service", 6, 1000.0 * job));
        assertThat(leftOut().job()).isEqualTo("WO1");
        assertThat(leftOut().reason()).contains("worth 1,000", "12 seats");
    }

    @Test
    void anExpiredCertificateIsNamedWithTheRemedy() {
        morning.order("WO1", "T001", "reset", 2, 5000.0, "hv");
        morning.crew.add(Technician.of("Bo", "port", List.of()));
        morning.crew.add(new Technician(
                "Al", "port", List.of("hv"), null, List.of(), Map.of("hv", LocalDate.of(2024, 2, 29)), null, false));
        assertThat(leftOut().stuck()).isTrue();
        assertThat(morning.plan().warnings())
                .singleElement()
                .asString()
                .contains("WO1", "Al's hv expired on 29 Feb 2024", "Renew");
    }

    @Test
    void aTeamThatIsTooSmallForItsSkillsIsNamed() {
        morning.order("WO1", "T001", "reset", 2, 5000.0, "hv", "hv", "hv");
        List.of("Al", "Bo", "Cy").forEach(name -> morning.crew.add(Technician.of(name, "port", List.of("hv"))));

        assertThat(leftOut().stuck()).isTrue();
        assertThat(leftOut().reason()).contains("3 technicians with hv", "its team is only 2");
    }
}
