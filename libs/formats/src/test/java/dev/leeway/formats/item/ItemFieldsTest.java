package dev.leeway.formats.item;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.internal.TypedTerms;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.Schedule;
import dev.leeway.inventory.Service;
import dev.leeway.inventory.internal.ItemField;
import dev.leeway.inventory.internal.ItemFields;
import dev.leeway.inventory.internal.ItemFields.Change;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each row of the table of terms must work in a file, a spreadsheet and a form. A new row is tested as it stands. */
class ItemFieldsTest {
    private static final Item PLAIN = Item.named("bun").build();
    private static final String SERVED = "name: bun\nservice: {fillRate: 0.9}\n";
    private static final String REDUCED = SERVED + "shelfLife: 9\ncosts: {unit: 1}\nmarkdown: {price: 0, share: 0.5}\n";

    static Stream<String> names() {
        return ItemFields.ALL.stream().map(ItemField::name);
    }

    @ParameterizedTest
    @MethodSource("names")
    void aFileAListAndAFormSetATermAlike(String name) {
        ItemField field = ItemFields.named(name);
        String text = sample(field);
        String value = text.contains(",") ? "[" + text + "]" : text;
        String entry = field.keyInSection() + ": " + value;
        String yaml = field.section().isEmpty() ? entry : field.section() + ": {" + entry + "}";
        String shared = field.section().equals("markdown") ? REDUCED : SERVED;
        Item before = file(shared, null);

        Item typed = form(before, name, text);

        assertThat(field.typed(typed)).isEqualTo(text).isNotEqualTo(field.typed(before));
        assertThat(typed.toBuilder().build()).isEqualTo(typed);
        assertThat(file(shared, "item;" + field.column() + "\nbun;" + text + "\n"))
                .isEqualTo(typed);
        assertThat(file(shared + "items: {bun: {" + yaml.replace("{per", "{fillRate: 0.9, per") + "}}", null))
                .isEqualTo(typed);
        assertThat(ItemFields.changes(before, typed)).extracting(Change::label).contains(field.label(typed.period()));
        assertThat(field.of(form(typed, name, "none"))).isEqualTo(name.equals("markdownLastDays") ? 1 : field.usual());
    }

    @Test
    void everyPartOfAnItemIsInTheTableOrIsNotATerm() throws ReflectiveOperationException {
        Map<String, String> all = ItemFields.ALL.stream()
                .filter(field -> !List.of("inStock", "orderDays", "closedDays", "lifoShare")
                        .contains(field.name()))
                .collect(Collectors.toMap(ItemField::name, ItemFieldsTest::sample));
        all.put("unitCost", "9");
        Item changed = new TypedTerms(all::get).applyTo(PLAIN);
        for (RecordComponent part : Item.class.getRecordComponents()) {
            if (!List.of("name", "stock", "demand", "endless", "deliverTo", "dishes")
                    .contains(part.getName())) {
                assertThat(part.getAccessor()
                                .invoke(part.getName().equals("lifoShare") ? form(PLAIN, "lifoShare", "0.4") : changed))
                        .as("No row of ItemFields sets %s", part.getName())
                        .isNotEqualTo(part.getAccessor().invoke(PLAIN));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "01-02,01-02",
        "1-2,01-02",
        "2 Jan,01-02",
        "Feb 29,02-29",
        "2027-01-02,2027-01-02",
        "31.1.2027,2027-01-31"
    })
    void aDayOnSaleIsReadAsWritten(String written, String day) {
        Schedule expected = new Schedule(List.of(), List.of(), List.of(), day, day);

        assertThat(file("from: " + written + "\nuntil: " + written, null).schedule())
                .isEqualTo(expected);
        assertThat(file("name: x", "item,from,until\nbun," + written + "," + written)
                        .schedule())
                .isEqualTo(expected);
        assertThat(form(PLAIN, "soldFrom", written, "soldUntil", written).schedule())
                .isEqualTo(expected);
    }

    @Test
    void aRefusalStandsAtTheKeyThatCausedIt() {
        assertThatThrownBy(() -> file("country: Narnia\nfrom: 01-02\nuntil: 01-31", null))
                .hasMessageStartingWith("item.yaml, line 1, country: ");
    }

    @Test
    void aWeeklyItemsTermsSpeakOfWeeks() {
        Item weekly = form(PLAIN, "period", "week");

        assertThat(ItemFields.changes(weekly, form(weekly, "leadTime", "2")))
                .containsExactly(new Change("Lead time (weeks)", "0", "2"));
        assertThat(ItemFields.named("leadTime").hint(Period.WEEK)).contains("next week");
        assertThat(ItemFields.named("closedDays").label(Period.WEEK)).isEqualTo("Closed days");
    }

    @Test
    void changesAreToldInPeoplesWords() {
        Item after = form(
                PLAIN,
                "shelfLife",
                "3",
                "unitCost",
                "0.50",
                "issuing",
                "LIFO",
                "fillRate",
                "97.5",
                "orderDays",
                "Thursday 1");

        assertThat(ItemFields.changes(PLAIN, after))
                .containsExactly(
                        new Change("Shelf life (days)", "never expires", "3"),
                        new Change("Buying a unit", "0", "0.5"),
                        new Change("Days for ordering", "every day", "Monday, Thursday"),
                        new Change("Which units sell first", "the oldest", "the freshest"),
                        new Change("Fill rate to keep", "no target", "97.5%"));
        assertThat(ItemFields.changes(after, after)).isEmpty();
    }

    @Test
    void termsThatAreValidOnlyTogetherChangeTogetherAndTheRestStays() {
        Item before = form(PLAIN, "shelfLife", "3", "maxOrder", "10", "unitCost", "1", "fillRate", "0.9");

        Item after = form(
                before,
                "minOrder",
                "20",
                "maxOrder",
                "40",
                "wasteCost",
                "-2",
                "unitCost",
                "3",
                "inStock",
                "95%",
                "leadTime",
                " ");

        assertThat(after.terms()).isEqualTo(new OrderTerms(1, 20, 40));
        assertThat(after.costs()).isEqualTo(new Costs(0, 3, 0, -2, 0));
        assertThat(after.service()).isEqualTo(new Service(Service.Measure.IN_STOCK, 0.95));
        assertThat(after.shelfLife()).isEqualTo(3);
        assertThat(form(before, "shelfLife", "0").expires()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            leadTime   | 400   | Lead time (days): 400 is out of range. Give a value from 0 to 365.
            shelfLife  | 2.5   | Shelf life (days): '2.5' is not a whole number
            unitCost   | 1,5   | Buying a unit: '1,5' cannot be read
            unitCost   | NaN   | Buying a unit: 'NaN' cannot be read
            unitCost   | 1e999 | Buying a unit: Infinity is out of range
            wasteCost  | -2    | Disposing of a unit: the waste cost is -2
            minOrder   | 11    | Smallest order: No whole number of packs of 1 lies between the smallest order, 11,
            orderDays  | someday | Days for ordering: 'someday' is not a weekday
            per        | cycle | The fill rate holds: this would have no effect. Only with a fill rate
            """)
    void aRefusalNamesTheFieldAsTheFormLabelsIt(String name, String text, String message) {
        assertThatThrownBy(() -> form(form(PLAIN, "maxOrder", "10"), name, text, "parLevel", "5"))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }

    private static String sample(ItemField field) {
        return switch (field.kind()) {
            case WHOLE -> "6";
            case NUMBER -> Objects.requireNonNull(field.most()) > 1 ? "6" : "0.25";
            case MONEY -> "0.25";
            case SHARE -> "97.5%";
            case CHOICE -> List.copyOf(field.choices().keySet()).getLast();
            case WEEKDAYS -> "mon, thu";
            case DAYS -> "sun, 2026-12-25";
            case TEXT -> "DE-BW";
            case DATE -> "2027-01-02";
        };
    }

    private static Item form(Item item, String... namesAndTexts) {
        Map<String, String> form = new HashMap<>();
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            form.put(namesAndTexts[i], namesAndTexts[i + 1]);
        }
        return new TypedTerms(form::get).applyTo(item);
    }

    private static Item file(String yaml, @Nullable String list) {
        Source sheet = list == null ? null : Source.upload("items.csv", list.getBytes(StandardCharsets.UTF_8));
        return ItemFile.read(
                        Source.upload("item.yaml", yaml.getBytes(StandardCharsets.UTF_8)), sheet, ReadOptions.DEFAULT)
                .value()
                .item("", "bun");
    }
}
