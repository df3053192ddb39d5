package dev.leeway.formats.internal.settings;

import static dev.leeway.formats.internal.settings.SettingsSamples.file;
import static dev.leeway.formats.internal.settings.SettingsSamples.placed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.item.ItemFile;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ItemSettingsTest {
    @Test
    void everyKeySurvivesOpeningAndSaving() throws IOException {
        for (String sample : SettingsSamples.ofSchema("items.yaml")) {
            assertSurvives(sample);
        }
    }

    @Test
    void aliasesOtherLetterCasesAndOddNamesSurvive() {
        assertSurvives("""
                ShelfLife: 3
                COSTS: {Unit: 1, shortage: "2,5"}
                leadTime:
                items:
                  "007": &long {shelfLife: 9}
                  "null": *long
                  "a: b # c": {<<: *long, packSize: 2}
                  /ham/cheese: {stock: [1, 2]}
                  Soho/crème brûlée: {}
                  "no": {closedDays: [sun, 2026-12-25]}
                """);
        assertSurvives("""
                issuing: {lifo: 40%}
                suppliers: {mill: , "7": {Fee: 2, deliveries: {fri: mon}, cutOff: "09:30", closed: 2026-12-25}}
                items: {rye: {supplier: mill, supplierCode: 007, issuing: {fifo: 0.9}}, ham: {supplier: 7, step: 0.1}}
                recipes: {lunch: {toast: 2}, toast: {rye: 0.1, ham: 0.05}}
                """);
        assertThat(open("ShelfLife: 3\nCOSTS: {Unit: 1}").toString())
                .isEqualTo("{\"shelfLife\":\"3\",\"costs\":{\"unit\":\"1\"},\"name\":\"shop\"}");
    }

    @Test
    void writesALineForEachItem() {
        assertThat(ItemSettings.check(open("{name: a, costs: {unit: 1}, items: [{name: bun, stock: [4, 10]}]}"))
                        .text())
                .isEqualTo("name: a\ncosts:\n  unit: 1\nitems:\n  bun: {stock: [4, 10]}\n");
    }

    @Test
    void aSpreadsheetGivesTheSameItemsThroughTheTable() {
        Source list = file("terms.csv", """
                item;location;shelf life;unit cost;fill rate;stock;onOrder;order days;closed days;mean;horizon;par
                rye;;3;1,4;97%;4 10;2;mon thu;sun 2026-12-25;5;7;12
                rye;Soho;4;;;;;;;;;
                ham/cheese;;;0,5;;1,5;;;;;;
                """);
        String shared = "shelfLife: 2\nleadTime: 1\ncosts: {unit: 1, shortage: 3}\n";
        ObjectNode document = open(shared);
        document.set("items", ItemSettings.rows(list, ReadOptions.DEFAULT).value());
        assertThat(read(ItemSettings.check(document).text()))
                .hasSize(3)
                .isEqualTo(ItemFile.read(file("shop.yaml", shared), list, ReadOptions.DEFAULT)
                        .value()
                        .placed(""));
    }

    @Test
    void findsEveryMistakeAtItsCellAndKeepsWhatWasTyped() {
        var checked = ItemSettings.check(open("""
                shelfLife: 2
                leadTime: soon
                maxOrder: 4
                items:
                  - {name: "a. [1]: b", costs: {unit: -1, shortage: lots}}
                  - {name: bun, stock: [1, 2, 3]}
                  - {name: rye, packSize: 6}
                  - {name: Bun}
                  - {name: cob, stock: ["4,10"], service: {per: cycle}, shelflive: 2}
                  - {name: Soho/}
                """));
        assertThat(placed(checked.mistakes()))
                .satisfiesExactlyInAnyOrder(
                        each -> assertThat(each).startsWith("leadTime: Expected a number but found 'soon'"),
                        each -> assertThat(each).startsWith("items.0.costs.unit: '-1' is negative"),
                        each -> assertThat(each).startsWith("items.0.costs.shortage: Expected a number"),
                        each -> assertThat(each).startsWith("items.1.stock: ").contains("“Shelf life”"),
                        each -> assertThat(each).startsWith("items.2.maxOrder: No whole number of packs of 6"),
                        each -> assertThat(each).startsWith("items.3.name: 'Bun' has a row already"),
                        each -> assertThat(each).startsWith("items.4.stock: '4,10' could be one number or several"),
                        each -> assertThat(each).startsWith("items.4.service.per: This needs a fill rate"),
                        each -> assertThat(each).startsWith("items.4.shelflive: 'shelflive' is not a setting"),
                        each -> assertThat(each).startsWith("items.5.name: The item has no name"));
        assertThat(checked.text()).contains("soon", "lots", "4,10", "shelflive");
    }

    @Test
    void findsTheMistakesOfSuppliersAndRecipesAtTheirCells() {
        ObjectNode document = open("""
                suppliers:
                  St. Ives: {fee: lots, cutOff: noon, deliveries: {mon: tue, fri: man}}
                  mill:
                  oven: {shared: true}
                items: {milk: {supplier: st. ives}, rye: {supplier: mil}}
                recipes:
                  no. 1: {no. 2: 1, milk: -1}
                  no. 2: {no. 1: 2, rye: }
                """);
        document.withArrayProperty("suppliers").addObject().put("name", "Mill");
        document.withArrayProperty("recipes")
                .addObject()
                .put("dish", "No. 1")
                .put("ingredient", "no. 2")
                .put("amount", "1");

        assertThat(placed(ItemSettings.check(document).mistakes()))
                .satisfiesExactlyInAnyOrder(
                        each -> assertThat(each).startsWith("suppliers.0.fee: Expected a number"),
                        each -> assertThat(each).startsWith("suppliers.0.cutOff: 'noon' is not a time"),
                        each -> assertThat(each).startsWith("suppliers.0.deliveries: 'man' is not a weekday"),
                        each -> assertThat(each).startsWith("suppliers.2.shared: There is no capacity"),
                        each -> assertThat(each).startsWith("suppliers.3.name: 'Mill' has a row already"),
                        each -> assertThat(each).startsWith("items.1.supplier: 'mil' is not among the suppliers"),
                        each -> assertThat(each).startsWith("recipes.1.amount: '-1' is not an amount"),
                        each -> assertThat(each).startsWith("recipes.2.ingredient: The recipes form a cycle"),
                        each -> assertThat(each).startsWith("recipes.3.amount: This is needed"),
                        each -> assertThat(each).startsWith("recipes.4.ingredient: The dish has it already"));
    }

    @Test
    void aLocationsRowIsJudgedWithItsItemsRow() {
        var checked = ItemSettings.check(
                open("{shelfLife: 1, items: {Soho/rye: {stock: [1, 2, 3]}, rye: {shelfLife: 4}, bun: {packSize: 0}}}"));
        assertThat(placed(checked.mistakes())).singleElement().asString().startsWith("items.2.packSize: ");
    }

    @Test
    void findsOneMistakeAmongTwoThousandItems() {
        ObjectNode document = open("shelfLife: 2");
        for (int at = 0; at < 2000; at++) {
            document.withArrayProperty("items")
                    .addObject()
                    .put("name", "item " + at)
                    .put("stock", at == 1777 ? "x" : "3");
        }
        assertThat(placed(ItemSettings.check(document).mistakes()))
                .singleElement()
                .asString()
                .startsWith("items.1777.stock: ");
    }

    @Test
    void refusesOtherKindsOfFile() {
        Stream.of("date,item,quantity\n2026-01-01,bun,3\n", "name: north\nturbines: 4\n")
                .forEach(text -> assertThatThrownBy(() -> open(text))
                        .hasMessageContaining("does not hold the settings of items"));
        assertThatThrownBy(() -> open("a: [1")).hasMessageContaining("cannot be read as a settings file");
    }

    private static void assertSurvives(String text) {
        var checked = ItemSettings.check(open(text));
        assertThat(checked.mistakes()).as(text).isEmpty();
        assertThat(read(checked.text()))
                .isEqualTo(ItemFile.read(file("shop.yaml", text), ReadOptions.DEFAULT)
                        .value()
                        .placed(""));
    }

    private static ObjectNode open(String text) {
        return ItemSettings.open(file("shop.yaml", text));
    }

    private static List<ItemFile.Placed> read(String saved) {
        return ItemFile.read(file("saved.yaml", saved), ReadOptions.DEFAULT)
                .value()
                .placed("");
    }
}
