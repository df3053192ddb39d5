package dev.leeway.formats.item;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Schedule;
import dev.leeway.inventory.Service;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.forecast.ForecastDay;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ItemFileTest {
    @TempDir
    Path folder;

    @Test
    void everyFieldIsRead() {
        Item item = only("""
                name: croissant
                shelfLife: 3
                leadTime: 2
                issuing: LIFO
                unmet: backlog
                costs: {order: 25, unit: 1, holding: 0.5, waste: -0.25, shortage: 10}
                demand: {distribution: gamma, means: [8, 6], sds: [2, 3]}
                service: {fillRate: 95%, per: cycle}
                stock: [4, 10]
                onOrder: [5, 6]
                backlog: 1
                packSize: 6
                minOrder: 12
                maxOrder: 60
                orderDays: [mon, Thursday, 6]
                closedDays: [sun, 2025-12-25]
                discount: 0.99
                parLevel: 30
                horizon: endless
                """);

        assertThat(item)
                .isEqualTo(new Item(
                        "croissant",
                        3,
                        2,
                        Issuing.LIFO,
                        Unmet.BACKLOG,
                        new Costs(25, 1, 0.5, -0.25, 10),
                        new Service(Service.Measure.FILL_RATE_PER_CYCLE, 0.95),
                        new OrderTerms(6, 12, 60),
                        new Schedule(
                                List.of(DayOfWeek.MONDAY, DayOfWeek.THURSDAY, DayOfWeek.SATURDAY),
                                List.of(DayOfWeek.SUNDAY),
                                List.of(LocalDate.of(2025, 12, 25))),
                        0.99,
                        30,
                        new Stock(List.of(4.0, 10.0), List.of(5.0, 6.0), 1),
                        List.of(Demand.of(Demand.Distribution.GAMMA, 8, 2), Demand.of(Demand.Distribution.GAMMA, 6, 3)),
                        true));
    }

    @Test
    void whatIsLeftOutHasItsDefault() {
        assertThat(only("costs: {}")).isEqualTo(Item.named("item").build());
    }

    @Test
    void empiricalDemandCanBeGivenThreeWays() {
        List<Demand> expected = Collections.nCopies(2, Demand.empirical(0.25, 0, 0.75));

        assertThat(only("demand: {distribution: empirical, probabilities: [[0.25, 0, 0.75], [0.25, 0, 0.75]]}")
                        .demand())
                .isEqualTo(expected);
        assertThat(only("horizon: 2\ndemand: {values: [2, 0], probabilities: [0.75, 0.25]}")
                        .demand())
                .isEqualTo(expected);
        assertThat(only("horizon: 2\ndemand: {samples: [2, 0, 2, 2]}").demand()).isEqualTo(expected);
    }

    @Test
    void aShortListOfStockEndsWithYesterdaysDeliveryAndSaysSo() {
        Loaded<ItemFile> loaded = read("shelfLife: 4\nstock: 7");

        assertThat(loaded.value().items().getFirst().stock().onHand()).containsExactly(0.0, 0.0, 7.0);
        assertThat(loaded.warnings()).singleElement().asString().contains("line 2", "yesterday");
    }

    @ParameterizedTest
    @ValueSource(strings = {"95", "0.95", "'95%'", "95 %", "'0,95'"})
    void aServiceLevelMayBeAPercentage(String level) {
        assertThat(only("service: {inStock: " + level + "}").service())
                .isEqualTo(new Service(Service.Measure.IN_STOCK, 0.95));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            service: {fillRate: -5}                     | service.fillRate: '-5' is not a level
            service: {fillRate: 0}                      | '0' is not a level
            service: {fillRate: 100}                    | '100' is not a level
            service: {fillRate: 1}                      | '1' is not a level
            service: {fillRate: 100%}                   | '100%' is not a level
            service: {fillRate: high}                   | 'high' is not a level
            closedDays: [01/05/2025]                    | more than one date
            demand: {means: [4], samples: [9]}          | both means and samples
            service: {per: cycle}                       | it has no level
            service: {fillRate: 0.9, inStock: 0.9}      | both a fill rate and a chance
            shelflive: 3                                | The closest is 'shelfLife'
            costs: cheap                                | expected a mapping
            costs: {unit: -1}                           | costs.unit: '-1' is negative
            costs: {unit: 1, waste: -2}                 | the waste cost is -2
            shelfLife: 0                                | at least 1
            leadTime: 1.5                               | not a whole number
            leadTime: 9999                              | from 0 to 365
            issuing: fefo                               | The closest is 'fifo'
            discount: 5                                 | above 0 up to 1
            orderDays: [funday]                         | not a weekday
            closedDays: [2025-13-01]                    | not a date
            onOrder: [1, 2]                             | leadTime is 0
            backlog: 3                                  | unmet: backlog
            horizon: forever                            | 'endless'
            demand: {distribution: normal, means: [4]}  | the spread is missing
            demand: {means: [4], cv: 0.2}               | poisson has no spread
            demand: {means: []}                         | 0 periods
            demand: {means: [4, -1]}                    | demand.means[2]
            demand: {means: [1e9]}                      | from 0 to 1000000
            demand: {probabilities: [0.5, 0.2]}         | sum to 0.7
            """)
    void aFaultIsNamedWithItsLine(String line, String message) {
        assertThatThrownBy(() -> read("name: bun\n" + line))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("item.yaml, line 2", message);
    }

    @Test
    void overridesApplyFieldByFieldFromTheFileAndFromASpreadsheet() throws IOException {
        Path terms = Files.writeString(folder.resolve("item.yaml"), """
                shelfLife: 2
                costs: {unit: 4, shortage: 12}
                service: {fillRate: 0.9}
                items:
                  Bun: {costs: {unit: 1}, leadTime: 1}
                  cake: {shelfLife: 5}
                """);
        Path sheet = Files.writeString(folder.resolve("items.csv"), """
                Store;Item;Shelf life;Unit cost;In stock;Stock;Order days;Colour
                Soho;bun;3;;97%;4 10;mon, thu;brown
                ;tart;;2,5;;;;red
                """);

        Loaded<ItemFile> loaded = ItemFile.read(Source.of(terms), Source.of(sheet), ReadOptions.DEFAULT);
        Item soho = loaded.value().item("Soho", "BUN");

        assertThat(soho.name()).isEqualTo("Soho/BUN");
        assertThat(List.of(soho.shelfLife(), soho.leadTime())).containsExactly(3, 1);
        assertThat(soho.costs()).isEqualTo(new Costs(0, 1, 0, 0, 12));
        assertThat(soho.service()).isEqualTo(new Service(Service.Measure.IN_STOCK, 0.97));
        assertThat(soho.stock().onHand()).containsExactly(4.0, 10.0);
        assertThat(soho.schedule().orderDays()).containsExactly(DayOfWeek.MONDAY, DayOfWeek.THURSDAY);
        assertThat(loaded.value().item("Bow", "bun").shelfLife()).isEqualTo(2);
        assertThat(loaded.value().item("", "tart").costs().unit()).isEqualTo(2.5);
        assertThat(loaded.value().item("", "pie").costs().unit()).isEqualTo(4);
        assertThat(loaded.value().listedOutside(List.of("Soho/bun", "Soho/tart")))
                .containsExactly("cake");
        assertThat(loaded.warnings()).singleElement().asString().contains("'Colour'");
    }

    @Test
    void anUploadCannotNameAFileOfOverrides() {
        assertThatThrownBy(() -> read("items: other.csv"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("line 1");
    }

    @Test
    void aForecastFileIsReadByItemAndDate() {
        String text = "Item,Date,Forecast,SD\nbun,2025-01-02,5,\nbun,2025-01-01,4.5,2\n";

        assertThat(ForecastFile.read(upload("f.csv", text), ReadOptions.DEFAULT)
                        .value()
                        .getFirst()
                        .days())
                .containsExactly(
                        new ForecastDay(LocalDate.of(2025, 1, 1), 4.5, 2),
                        new ForecastDay(LocalDate.of(2025, 1, 2), 5, 0));
        assertThatThrownBy(() -> ForecastFile.read(upload("f.csv", text + "bun,2025-01-02,1,1\n"), ReadOptions.DEFAULT))
                .hasMessageContainingAll("line 4", "already");
    }

    @Test
    void aForecastBeyondWhatOrdersCanCoverIsRefused() {
        assertThatThrownBy(() -> ForecastFile.read(
                        upload("f.csv", "date,item,mean\n2025-01-02,flour,2000000"), ReadOptions.DEFAULT))
                .hasMessageContainingAll("line 2", "larger units");
    }

    private static Item only(String yaml) {
        return read(yaml).value().items().getFirst();
    }

    private static Loaded<ItemFile> read(String yaml) {
        return ItemFile.read(upload("item.yaml", yaml), ReadOptions.DEFAULT);
    }

    private static Source upload(String name, String text) {
        return Source.upload(name, text.getBytes(StandardCharsets.UTF_8));
    }
}
