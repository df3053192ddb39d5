package dev.leeway.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.core.BadInputException;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    record Crate(
            String name,
            int units,
            boolean sealed,
            @Nullable LocalDate packed,
            List<Crate> inner) {
        public boolean isEmpty() {
            return units == 0;
        }

        public int getDozens() {
            return units / 12;
        }
    }

    @Test
    void writesComponentsAndNothingElse() {
        assertThat(Json.text(new Crate("a", 24, true, LocalDate.of(2026, 3, 1), List.of())))
                .isEqualTo("{\"name\":\"a\",\"units\":24,\"sealed\":true,\"packed\":\"2026-03-01\",\"inner\":[]}");
    }

    @Test
    void takesMissingOptionalsAndUnknownFields() {
        assertThat(Json.read("{\"name\":\"a\",\"units\":2,\"inner\":[],\"colour\":\"red\"}", Crate.class))
                .isEqualTo(new Crate("a", 2, false, null, List.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"name":"a","inner":[]}                                  | units: it is missing
            {"name":null,"units":1,"inner":[]}                       | name: it is missing
            {"name":"a","units":1.5,"inner":[]}                      | units: '1.5' cannot be read. Give a whole number.
            {"name":"a","units":1,"inner":[{"name":"b","units":"x"}]} | inner[0].units: 'x' cannot be read
            {"name":"a","units":1,"inner":[],"packed":"1/3/26"}      | packed: '1/3/26' cannot be read. Give a date such as
            {"name":"a","units":1,"inner":7}                         | inner: it has the wrong shape
            {"name":"a",                                             | Send one well-formed JSON object
            null                                                     | The JSON is null
            """)
    void namesTheFieldAtFault(String json, String complaint) {
        assertThatThrownBy(() -> Json.read(json, Crate.class))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void doublesKeepEveryBit() {
        double[] values = new SplittableRandom(1)
                .longs(2000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .toArray();
        assertThat(Json.read(Json.text(values), double[].class)).containsExactly(values);
    }

    @Test
    void sitesWithSlashesStayApart() {
        assertThat(List.of(
                        Names.item("a/b", "c"),
                        Names.item("a", "b/c"),
                        Names.item("", "a/b/c"),
                        Names.item("a%2Fb", "c")))
                .doesNotHaveDuplicates();
        assertThatThrownBy(() -> Names.item("", "a\0b")).hasMessageContaining("item", "printable");
    }
}
