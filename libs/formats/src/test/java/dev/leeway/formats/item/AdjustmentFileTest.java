package dev.leeway.formats.item;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Samples;
import dev.leeway.inventory.forecast.Adjustment;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdjustmentFileTest {
    private static final LocalDate DAY = LocalDate.of(2026, 5, 16);

    @Test
    void readsASpreadsheetAsPeopleHeadIt() {
        List<AdjustmentFile.Entry> rows = read(
                "From;To;Shop;Product;Factor;Firm order;Closed;Reason",
                "16.05.2026;17.05.2026;;;1,3;;;street fair",
                "16.05.2026;;Kew;bun;;100;;",
                "16.05.2026;;Kew;;;;closed;");

        assertThat(rows)
                .extracting(
                        AdjustmentFile.Entry::location, AdjustmentFile.Entry::item, AdjustmentFile.Entry::adjustment)
                .containsExactly(
                        tuple("", "", new Adjustment(DAY, DAY.plusDays(1), 1.3, 0, false, "street fair")),
                        tuple("Kew", "bun", new Adjustment(DAY, DAY, 1, 100, false, "")),
                        tuple("Kew", "", new Adjustment(DAY, DAY, 1, 0, true, "")));
        assertThat(read("date,factor")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "factor,+30%,1.3",
        "factor,- 25 %,0.75",
        "factor,−100%,0",
        "factor,x12,12",
        "factor,0.5,0.5",
        "Change (%),30,1.3",
        "uplift,30%,1.3",
        "percent,-10,0.9"
    })
    void aFactorMayBeAChange(String header, String cell, double factor) {
        assertThat(read("date," + header, DAY + "," + cell)
                        .getFirst()
                        .adjustment()
                        .factor())
                .isEqualTo(factor);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            factor       | 130%         | could be a change or a share
            factor       | 30           | could be a factor or a percentage
            factor       | -0.2         | could be a factor or a percentage
            uplift       | 0.3          | could be a change or a factor
            factor       | -120%        | less than nothing
            factor       | lots         | is not a factor
            factor       | x200         | Give 0 to 100
            factor,extra | 1,           | changes nothing
            extra        | -5           | use a factor to sell less
            until,extra  | 2026-05-15,5 | not before the first
            """)
    void aRowThatIsUnclearOrSaysNothingIsRefusedByItsPlace(String headers, String cells, String problem) {
        assertThatThrownBy(() -> read("date," + headers, DAY + "," + cells))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("line 2", problem);
    }

    @Test
    void aColumnThatMayNameTheItemsIsNotPassedOver() {
        assertThatThrownBy(() -> read("date,bread,factor", DAY + ",rye,2"))
                .hasMessageContainingAll("'bread'", "--column item=HEADER");
        assertThatThrownBy(() -> read("date,item", DAY + ",rye")).hasMessageContaining("factor, extra or closed");
    }

    private static List<AdjustmentFile.Entry> read(String... lines) {
        return AdjustmentFile.read(Samples.file(lines), ReadOptions.DEFAULT).value();
    }
}
