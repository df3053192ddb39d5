package dev.leeway.offshore.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.offshore.desk.Costs;
import dev.leeway.offshore.desk.SeasonResult;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.List;
import org.junit.jupiter.api.Test;

class LedgerTest {
    private static final List<String> STORED = List.of("""
            BASES VESSELS TECHNICIANS CHARTERS TRIPS VISITS PREVENTIVE_DOWNTIME CORRECTIVE_DOWNTIME PENALTIES
            STOPPED_HOURS TURBINE_HOURS LOST_KWH POSSIBLE_KWH CO2_KG TRIP_COUNT VISIT_COUNT FAILURE_COUNT
            UNFINISHED_PREVENTIVE UNFINISHED_CORRECTIVE""".split("\\s"));

    @Test
    void storedTotalsKeepTheirPositionsAndEveryPositionHasOneName() throws IllegalAccessException {
        String[] names = new String[Ledger.SIZE];
        for (Field total : Ledger.class.getFields()) {
            if (!total.getName().equals("SIZE")) {
                assertThat(names[total.getInt(null)]).as(total.getName()).isNull();
                names[total.getInt(null)] = total.getName();
            }
        }
        assertThat(names).doesNotContainNull().startsWith(STORED.toArray(String[]::new));
    }

    @Test
    void theCostCountsJustTheTotalsThatAResultShowsAsCosts() throws ReflectiveOperationException {
        for (int position = 0; position < Ledger.SIZE; position++) {
            double[] ledgers = new double[2 * Ledger.SIZE];
            ledgers[Ledger.SIZE + position] = 7;
            Costs costs = SeasonResult.of(ledgers, Ledger.SIZE).costs();
            double shown = 0;
            for (RecordComponent part : Costs.class.getRecordComponents()) {
                shown += (double) part.getAccessor().invoke(costs);
            }
            assertThat(Ledger.cost(ledgers, Ledger.SIZE))
                    .as("position %d", position)
                    .isEqualTo(shown);
        }
    }

    @Test
    void aLedgerStoredBeforeATotalWasAddedReadsWithThatAtZero() {
        assertThat(Ledger.of(List.of(5.0, 6.0)))
                .hasSize(Ledger.SIZE)
                .startsWith(5, 6, 0)
                .endsWith(0);
    }
}
