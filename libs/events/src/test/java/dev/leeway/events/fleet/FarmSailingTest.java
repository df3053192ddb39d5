package dev.leeway.events.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.core.BadInputException;
import dev.leeway.events.EventType;
import dev.leeway.events.Json;
import dev.leeway.events.Payload;
import dev.leeway.offshore.sailing.WorkOrder;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FarmSailingTest {
    private static Payload read(String type, String fields) {
        return Json.read(
                "{\"timeline\":\"live\",\"farm\":\"north\"," + fields + "}",
                EventType.named("dev.leeway." + type).payload());
    }

    @Test
    void aWorkOrderNeedsOnlyItsIdAssetAndTask() {
        assertThat(read("work-orders", "\"orders\":[{\"id\":\"WO1\",\"asset\":\"A1\",\"task\":\"reset\"}]"))
                .isEqualTo(new FarmSailing.WorkOrders(
                        "live", "north", List.of(WorkOrder.of("WO1", "A1", "reset")), false, List.of(), Map.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            work-orders         | "order":[],"complete":true                 | orders: it is missing
            work-orders         | "orders":[null]                            | orders: it holds a null
            work-orders         | "orders":[],"closed":["WO1"],"onHold":{"WO2":"permit"} | 'WO2' is not among the 'orders'
            work-orders         | "orders":[{"id":"WO1","asset":"A1","task":"reset","due":"+999999999-01-01T00:00:00Z"}] | due of WO1
            work-order.progress | "job":"WO1"                                | hoursLeft: it is missing
            work-order.progress | "job":"WO1","hoursLeft":-1                 | hoursLeft: -1.0 is impossible
            technician.set      | "technician":{"name":"Ada","base":"port","certificates":{"hv":null}} | one of Ada has no date
            technician.absent   | "technician":"Ada","from":"2026-06-08T00:00:00Z","until":"+999999999-01-01T00:00:00Z" | four digits
            dispatch.plan-again | "shift":"2026-06-08T07:00:00Z","stopsMade":{"ctv-1":null} | stopsMade: it holds a null
            visit               | "job":"WO1","outcome":"ABORTED","hoursLeft":2 | Leave out 'hoursLeft'
            """)
    void aMistakeIsNamed(String type, String fields, String complaint) {
        assertThatThrownBy(() -> read(type, fields))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(complaint);
    }
}
