package dev.leeway.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ClosestTest {
    @Test
    void suggestsTheNearestNameWhateverItsCase() {
        assertThat(Closest.remedy("RESTE", List.of("repair", "reset")))
                .isEqualTo("The closest is 'reset'; choose from repair, reset");
    }
}
