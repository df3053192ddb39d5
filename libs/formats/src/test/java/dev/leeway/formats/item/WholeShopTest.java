package dev.leeway.formats.item;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.THURSDAY;
import static java.time.DayOfWeek.TUESDAY;
import static java.time.DayOfWeek.WEDNESDAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.internal.TypedTerms;
import dev.leeway.inventory.Dish;
import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Markdown;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.Supplier.Delivery;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Suppliers, goods by weight, markdowns and recipes in an item file and its spreadsheet. */
class WholeShopTest {
    private static final String SHOP = """
            shelfLife: 3
            country: DE-BW
            suppliers:
              dairy:
                deliveries: {mon: tue, wed: thu, fri: mon}
                cutOff: "11:00"
                closed: [2026-12-25]
                fee: 25
                minimumValue: 150
              oven: {capacity: 100, shared: true}
            items:
              milk: {supplier: dairy, supplierCode: "4711", packSize: 6}
              ham: {supplier: dairy, unit: kg, step: 0.1}
              croissant: {supplier: oven, load: 1, displayMinimum: 6, markdown: {lastDays: 1, price: 0.6, share: 0.5}}
              galette: {from: 01-02, until: 01-31}
              Soho/bun: {like: Camden/bun}
            recipes:
              ham roll: {ham: 0.05, roll: 1}
            """;

    @Test
    void aShopIsReadBeforeItHasAnyCosts() {
        Loaded<ItemFile> read = read(SHOP, null);
        ItemFile file = read.value();
        file.checkSuppliers();

        assertThat(read.warnings()).isEmpty();
        assertThat(file.item("Soho", "milk").supplier())
                .isEqualTo(new Supplier(
                        "dairy",
                        List.of(
                                new Delivery(MONDAY, TUESDAY),
                                new Delivery(WEDNESDAY, THURSDAY),
                                new Delivery(FRIDAY, MONDAY)),
                        LocalTime.of(11, 0),
                        List.of(LocalDate.of(2026, 12, 25)),
                        25,
                        150,
                        null,
                        false));
        assertThat(file.item("Soho", "milk").deliverTo()).isEqualTo("Soho");
        assertThat(file.item("Soho", "galette").deliverTo()).isEmpty();
        assertThat(file.item("", "croissant").markdown()).isEqualTo(new Markdown(1, 0.6, 0.5));
        assertThat(file.item("Soho", "ham").dishes()).containsExactly(new Dish("ham roll", 0.05));
        assertThat(file.item("Soho", "Roll").dishes()).containsExactly(new Dish("ham roll", 1));
        assertThat(file.placed(""))
                .extracting(ItemFile.Placed::item)
                .contains("roll")
                .doesNotContain("ham roll");
    }

    @Test
    void quantitiesAreTypedInUnitsAndHeldInSteps() {
        Item ham = item("step: 0.1\npackSize: 2.5\nminOrder: 0.3\nmaxOrder: 10\nparLevel: 4.2\n"
                + "demand: {values: [0.1, 0.3], probabilities: [0.25, 0.75]}");
        Item finer = new TypedTerms(Map.of("step", "0.05")::get).applyTo(ham);

        assertThat(ham.terms()).isEqualTo(new OrderTerms(25, 3, 100));
        assertThat(ham.parLevel()).isEqualTo(42);
        assertThat(ham.demand().getFirst().probabilities()).containsExactly(0.0, 0.25, 0.0, 0.75);
        assertThat(finer.terms()).isEqualTo(new OrderTerms(50, 6, 200));
        assertThat(finer.parLevel()).isEqualTo(84);
        assertThat(new TypedTerms(Map.of("step", "0.1")::get)
                        .applyTo(item("name: ham"))
                        .terms())
                .isEqualTo(OrderTerms.ANY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {lifo: 0.4}            | FIFO | 0.4
            {fifo: 0.6}            | FIFO | 0.4
            {lifo: 40%}            | FIFO | 0.4
            40% lifo               | FIFO | 0.4
            {lifo: 1}              | LIFO | 0
            {fifo: 100%}           | FIFO | 0
            fifo                   | FIFO | 0
            lifo                   | LIFO | 0
            """)
    void issuingMayBeAShareAndReplacesThatOfAllItems(String written, Issuing rule, double share) {
        for (String shared : List.of("issuing: lifo\n", "issuing: {lifo: 0.9}\n")) {
            Item listed = item(shared + "items: {bun: {issuing: " + written + "}}");

            assertThat(listed).extracting(Item::issuing, Item::lifoShare).containsExactly(rule, share);
            assertThat(read(shared, "item;issuing\nbun;" + written).value().item("", "bun"))
                    .isEqualTo(listed);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            item,unit/bun,0.5                 | 0.5 |
            item,unit/bun,kg                  | 0   | kg
            item,Unit,Unit cost/bun,500 g,0.5 | 0.5 | 500 g
            item,unit,measure/bun,0.5,kg      | 0.5 | kg
            """)
    void aColumnHeadedUnitIsTheCostUnlessTheTableShowsOtherwise(String table, double cost, @Nullable String unit) {
        Item bun = read("name: shop", table.replace('/', '\n')).value().item("", "bun");

        assertThat(bun.costs().unit()).isEqualTo(cost);
        assertThat(bun.unit()).isEqualTo(unit);
    }

    @Test
    void aCodeKeepsItsZerosAndAPriceColumnIsNoMarkdown() {
        Loaded<ItemFile> read = read("supplier: Mill", "item,supplier,supplier code,price\nbun,MILL,00470,1.2");

        assertThat(read.value().item("", "bun"))
                .extracting(Item::supplier, Item::supplierCode, Item::markdown)
                .containsExactly(Supplier.named("Mill"), "00470", null);
        assertThat(item("supplierCode: 0047").supplierCode()).isEqualTo("0047");
        assertThat(item("supplier: mill\nitems: {bun: {supplier: none}}").supplier())
                .isNull();
    }

    @Test
    void aHeaderInGramsOrPercentIsNotPassedOver() {
        assertThat(read("unit: kg", "item,step (g)\nham,100").warnings())
                .singleElement()
                .asString()
                .contains("100 g as 0.1");
        assertThatThrownBy(() -> read("shelfLife: 2", "item,markdown price (%),markdown share\nbun,30,0.5"))
                .hasMessageContaining("is in percent");
        assertThatThrownBy(() -> read("shelfLife: 2", "item,markdown price,markdown share (%)\nbun,3,1"))
                .hasMessageContaining("'1' could be a share or a percentage");
    }

    @Test
    void nestedRecipesAddUpAlongEveryPath() {
        ItemFile file = read("recipes: {lunch: {toast: 2, butter: 0.01}, toast: {bread: 0.1, butter: 0.02}}", null)
                .value();

        assertThat(file.item("", "butter").dishes()).containsExactly(new Dish("lunch", 0.05), new Dish("toast", 0.02));
        assertThat(file.recipes().get("lunch")).isEqualTo(Map.of("bread", 0.2, "butter", 0.05));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {suppliers: {dairy: {}}, supplier: diary}         | supplier: 'diary' is not among the suppliers. The closest is 'dairy'
            suppliers: {dairy: {deliveries: [mon, thu]}}      | dairy.deliveries: it does not say on which day
            suppliers: {dairy: {deliveries: {mon: 1}}}        | deliveries.mon: '1' is not a weekday
            suppliers: {dairy: {cutOff: 25:00}}               | cutOff: '25:00' is not a time of day
            suppliers: {dairy: {fee: -1}}                     | fee: '-1' is negative
            suppliers: {oven: {shared: true}}                 | shared: there is no capacity to share
            {step: 0.2, packSize: 0.5}                        | packSize is 0.5, which is not a multiple of the step, 0.2
            packSize: 2.5                                     | packSize is 2.5, which is not a whole number
            unit: 0.4                                         | unit: '0.4' is not a measure
            {shelfLife: 2, markdown: {price: 1}}              | the markdown has no share
            issuing: {lifo: 0.4, fifo: 0.4}                   | issuing: its shares do not add up
            issuing: {lifo: 1.4}                              | '1.4' is not a share
            recipes: {a: {b: 1}, b: {c: 1}, c: {B: 2}}        | cycle: b takes c, which takes b
            recipes: {a: {b: 0}}                              | recipes.a.b: '0' is not an amount
            recipes: {a: {b: 1,5}}                            | '5' is not an ingredient
            {shelfLife: 1, costs: {unit: 0.2}, markdown: {price: 0.6, share: 0.5}} | for the markdown alone
            """)
    void aMistakeIsRefusedAtItsPlace(String yaml, String message) {
        assertThatThrownBy(() -> read(yaml, null))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("item.yaml, line 1")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            suppliers: {dairy: {fee: 5}}                         | the supplier 'dairy' has no items
            items: {a: {supplier: dairy}, b: {supplier: dairy.}} | 'dairy' and 'dairy.' are taken for two suppliers
            unit: kg                                             | is measured in kg and has no step
            {items: {ham: {}}, recipes: {toast: {hma: 1}}}       | If it means 'ham', correct the recipe
            {items: {toast: {}}, recipes: {toast: {ham: 1}}}     | 'toast' has a recipe
            {suppliers: {d: {deliveries: {fri: mon}}}, items: {milk: {supplier: d, leadTime: 1}}} | overrule the leadTime of milk
            """)
    void whatIsUnlikelyToBeMeantIsWarnedOf(String yaml, String warning) {
        assertThat(read(yaml, null).warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void anEntryWithoutALocationCountsTowardsTheMinimumAtEachLocation() {
        String shop = """
                costs: {unit: 1}
                suppliers: {dairy: {minimumValue: 30, capacity: %d}}
                items: {milk: {supplier: dairy, maxOrder: 20}, Soho/cream: {supplier: dairy, maxOrder: 20}}
                """;

        assertThatCode(read(shop.formatted(30), null).value()::checkSuppliers).doesNotThrowAnyException();
        assertThatThrownBy(read(shop.formatted(29), null).value()::checkSuppliers)
                .hasMessageContainingAll("supplier dairy", "minimumValue is 30", "capacity of 29");
    }

    private static Item item(String yaml) {
        return read(yaml, null).value().item("", "bun");
    }

    private static Loaded<ItemFile> read(String yaml, @Nullable String table) {
        return ItemFile.read(
                Source.upload("item.yaml", yaml.getBytes(StandardCharsets.UTF_8)),
                table == null ? null : Source.upload("items.csv", table.getBytes(StandardCharsets.UTF_8)),
                ReadOptions.DEFAULT);
    }
}
