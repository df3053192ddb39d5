package dev.leeway.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.core.Default;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class FeaturesTest {
    public enum Drive {
        DIESEL,
        SAIL
    }

    public record Boat(
            int seats,
            Drive drive,
            @Default("1") double load,
            boolean crane,
            @Nullable String pilot) {}

    public record Harbour(List<Boat> boats, List<String> closures) {}

    private static final Features KERNEL = Features.of(Harbour.class, """
            Harbour: boats
            Boat: seats drive
            Drive: DIESEL
            """);
    private static final Boat PLAIN = new Boat(12, Drive.DIESEL, 1, false, null);

    @Test
    void aPartThatIsNotListedCountsOnlyWhereItIsUsed() {
        assertThat(KERNEL.beyond(with(PLAIN))).isEmpty();
        assertThat(KERNEL.beyond(with(new Boat(12, Drive.SAIL, 1, false, null))))
                .contains("sail");
        assertThat(KERNEL.beyond(with(new Boat(12, Drive.DIESEL, 0, false, null))))
                .contains("load");
        assertThat(KERNEL.beyond(with(new Boat(12, Drive.DIESEL, 1, true, null))))
                .contains("crane");
        assertThat(KERNEL.beyond(with(new Boat(12, Drive.DIESEL, 1, false, "Ann"))))
                .contains("pilot");
        assertThat(KERNEL.beyond(new Harbour(List.of(), List.of("winter")))).contains("closures");
    }

    @Test
    void aKernelCanLearnAPartButNotOneThatDoesNotExist() {
        assertThat(KERNEL.and("Boat: crane").cover(with(new Boat(12, Drive.DIESEL, 1, true, null))))
                .isTrue();
        assertThat(KERNEL.without("Boat: seats").cover(with(PLAIN))).isFalse();
        assertThatThrownBy(() -> KERNEL.and("Boat: crain")).hasMessageContaining("Boat.crain");
    }

    private static Harbour with(Boat boat) {
        return new Harbour(List.of(PLAIN, boat), List.of());
    }
}
