package dev.leeway.inventory.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.inventory.forecast.Regressor;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class RegressorListsTest {
    private static final LocalDate DAY = LocalDate.of(2024, 3, 4);

    private static Regressor of(String name, int day, float... values) {
        return new Regressor(name, DAY.plusDays(day), values);
    }

    @Test
    void anotherSpellingIsTheSameColumnAndKeepsTheFirst() {
        assertThat(RegressorLists.overlay(
                        List.of(of("unit_price", 0, 1, 2, 3)), List.of(of("Unit Price", 1, Float.NaN, 7, 8))))
                .containsExactly(of("unit_price", 0, 1, 2, 7, 8));
    }

    @Test
    void columnsThatOneListTellsApartStayApart() {
        assertThat(RegressorLists.overlay(
                        List.of(of("price €", 0, 1), of("%", 0, 5)),
                        List.of(of("price €", 1, 2), of("price $", 1, 3), of("°", 1, 9))))
                .containsExactly(of("%", 0, 5), of("price $", 1, 3), of("price €", 0, 1, 2), of("°", 1, 9));
    }

    @Test
    void aWithdrawalTakesOnlyTheColumnThatItNames() {
        List<Regressor> all = List.of(of("price €", 0, 1), of("price $", 0, 1), of("Rain", 0, 1));

        assertThat(RegressorLists.without(all, List.of("price $", "rain", "wind")))
                .containsExactly(all.getFirst());
    }

    @Test
    void valuesCenturiesApartAreRefused() {
        assertThatThrownBy(() -> RegressorLists.values(of("price", 0, 1), of("price", 73_000, 1)))
                .hasMessageContaining("price")
                .hasMessageContaining("4 Mar 2024");
    }
}
