package dev.leeway.offshore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.core.BadInputException;
import java.util.List;
import org.junit.jupiter.api.Test;

class TurbineNamesTest {
    @Test
    void namesTheOtherTurbinesAsTheLogDoes() {
        assertThat(TurbineNames.spelledAs(List.of("WTG03", "WTG01"), 3)).containsExactly("WTG01", "WTG02", "WTG03");
        assertThat(TurbineNames.spelledAs(List.of("12", "7"), 12))
                .startsWith("1", "2")
                .endsWith("12");
        assertThat(TurbineNames.spelledAs(List.of("A1", "B1", "North"), 4))
                .containsExactly("A1", "B1", "North", "T001");
    }

    @Test
    void refusesANameOutsideTheSeriesWithTheClosest() {
        assertThatThrownBy(() -> TurbineNames.spelledAs(List.of("W01", "W02", "W03", "W44"), 4))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("'W44'", "closest is 'W04'");
    }
}
