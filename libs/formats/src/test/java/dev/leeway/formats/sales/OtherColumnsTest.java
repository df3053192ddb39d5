package dev.leeway.formats.sales;

import static dev.leeway.formats.Samples.assertWarned;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Samples;
import dev.leeway.inventory.forecast.Regressor;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Columns that are known ahead become regressors, and none of them may tell a day's outcome. */
class OtherColumnsTest {
    private static final LocalDate FIRST = LocalDate.of(2026, 1, 5);

    @Test
    void numbersFlagsAndAFewTextsAreReadForPastAndComingDays() {
        Loaded<List<ItemSales>> read = read("date,item,quantity,temp,school holiday,event,promotion", 60, day -> {
            String sold = day < 58 ? "" + sold(day) : "";
            return "bun," + sold + "," + (day % 9 - 2) + "," + (day > 50 ? "x" : "") + ","
                    + (day == 3 ? "Fair" : day == 59 ? "match" : "") + "," + (day == 4 ? "20%" : "");
        });

        assertThat(names(read))
                .containsExactly("temp", "school holiday", "event: fair", "event: match", "promotion size");
        assertThat(values(read, 0, "temp", 0, 2, 59)).containsExactly(-2f, 0f, 3f);
        assertThat(values(read, 0, "school holiday", 50, 51, 59)).containsExactly(0f, 1f, 1f);
        assertThat(values(read, 0, "event: match", 3, 58, 59)).containsExactly(0f, 0f, 1f);
        assertThat(values(read, 0, "promotion size", 3, 4, 5)).containsExactly(0f, 0.2f, 0f);
        assertThat(read.warnings())
                .singleElement()
                .asString()
                .contains("'temp', 'school holiday', 'event'", "--known-ahead");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#DIV/0!", "about 2", "inf"})
    void aBadFirstCellDoesNotTurnNumbersIntoTexts(String bad) {
        Loaded<List<ItemSales>> read =
                read("date,item,quantity,temp", 60, day -> "bun," + sold(day) + "," + (day == 0 ? bad : 10 + day % 9));

        assertThat(names(read)).containsExactly("temp");
        assertThat(values(read, 0, "temp", 1, 59)).containsExactly(11f, 15f);
        assertWarned(read.warnings(), "line 2: '" + bad + "'", "taken for an empty cell");
    }

    @Test
    void numbersThatAreReadAsTextsAreWarnedOf() {
        Loaded<List<ItemSales>> read = read(
                "date,item,quantity,temp",
                300,
                day -> "bun," + sold(day) + "," + (day < 200 ? "" : day == 200 ? "tbc" : 10 + day % 3));

        assertWarned(read.warnings(), "line 202: 'tbc'", "read as texts too");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Revenue",
                "net_sales",
                "Total (€)",
                "total price",
                "Tagesumsatz",
                "customers",
                "closing stock",
                "Waste",
                "units delivered",
                "returns",
                "order_id",
                "Receipt No",
                "weekday",
                "week_of_year",
                "Category",
                "notes"
            })
    void outcomesLabelsAndPartsOfTheDateAreLeftOutByTheirHeader(String header) {
        Loaded<List<ItemSales>> read =
                read("date,item,quantity," + header, 60, day -> "bun," + sold(day) + "," + day % 4);

        assertThat(names(read)).isEmpty();
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void whatFollowsTheQuantityIsLeftOutUnderAnyHeaderAndWhatCausesItIsKept() {
        Loaded<List<ItemSales>> read =
                read("date,item,quantity,bevetel,spare,serial,price,temperature,leaflet,aisle", 60, day -> {
                    int sold = sold(day) + (day % 10 == 0 ? 200 : 0);
                    return "bun,%d,%d,%d,%d,%d,%d,%d,7"
                            .formatted(
                                    sold,
                                    3 * sold + day % 3,
                                    300 - sold,
                                    1000 + day,
                                    900 - sold,
                                    sold / 5,
                                    day % 10 == 0 ? 1 : 0);
                });

        assertThat(names(read)).containsExactly("price", "temperature", "leaflet");
        assertThat(read.warnings())
                .singleElement()
                .asString()
                .contains(
                        "'bevetel' (it follows the quantity)",
                        "'spare' (it follows",
                        "'serial' (it only counts up)",
                        "'aisle' (it never changes");
    }

    @Test
    void aPriceThatIsTheLinesTotalIsAnOutcome() {
        assertThat(names(read("date,item,quantity,price", 60, day -> "bun," + sold(day) + "," + 2 * sold(day))))
                .isEmpty();
    }

    @Test
    void laterSalesChangeNoVerdict() {
        IntFunction<String> rows = day -> "bun," + (day < 60 ? sold(day) : 1000 * (day % 11)) + "," + day % 11;

        assertThat(names(read("date,item,quantity,index of fun", 400, rows))).containsExactly("index of fun");
    }

    @ParameterizedTest
    @ValueSource(strings = {"missing", "", "0"})
    void valuesThatComeOnlyWithSalesDoNotBetrayTheDaysWithoutAny(String gap) {
        Loaded<List<ItemSales>> read = read("date,item,quantity,price,rating,temp", 90, day -> {
            String other = "rye," + sold(day) + ",4,9," + day % 13;
            if (day % 3 != 1) {
                return "bun," + sold(day) + "," + (day < 45 ? 2 : 3) + "," + (1 + day / 10 % 2) + "," + day % 13 + "\n"
                        + other;
            }
            return gap.equals("missing") ? "\n" + other : "bun,0," + gap + "," + gap + ",\n" + other;
        });

        assertThat(values(read, 0, "price", 42, 43, 45, 46)).containsExactly(2f, 2f, 3f, 3f);
        assertThat(values(read, 0, "rating", 12, 13, 21, 22)).containsExactly(2f, 2f, 1f, 1f);
        assertThat(values(read, 0, "temp", 1, 4, 88)).containsExactly(1f, 4f, 10f);
        assertThat(regressor(read, 0, "temp").values())
                .isSameAs(regressor(read, 1, "temp").values());
    }

    @Test
    void whatDiffersBetweenTheReceiptsOfADayIsNotAboutTheDay() {
        Loaded<List<ItemSales>> read = read(
                "date,item,quantity,channel,price",
                60,
                day -> "bun," + sold(day) + ",web," + (2 + day / 30) + "\nbun,1,counter,1");

        assertThat(names(read)).containsExactly("price");
        assertThat(values(read, 0, "price", 0, 30)).containsExactly(2f, 3f);
    }

    @Test
    void theOrderOfTheRowsDoesNotMatter() {
        List<String> lines = lines(
                "date,item,quantity,temp,sky",
                70,
                day -> "bun," + sold(day) + "," + day % 9 + "," + (day % 4 == 0 ? "grey" : "blue"));
        List<String> newestFirst =
                new ArrayList<>(lines.subList(1, lines.size()).reversed());
        newestFirst.addFirst(lines.getFirst());

        assertThat(read(newestFirst, null).value().getFirst().regressors())
                .hasSize(3)
                .isEqualTo(read(lines, null).value().getFirst().regressors());
    }

    @Test
    void inAWideFileOnlyColumnsAboutTheDayCountUnlessOthersAreNamed() {
        List<String> lines =
                lines("date,bun,rye,mean_temp,fair", 30, day -> sold(day) + ",4," + day % 9 + "," + day % 2);

        Loaded<List<ItemSales>> guessed = read(lines, null);
        Loaded<List<ItemSales>> told = read(lines, "Fair");

        assertThat(guessed.value()).extracting(ItemSales::item).containsExactly("bun", "rye", "fair");
        assertThat(names(guessed)).containsExactly("mean_temp");
        assertThat(told.value()).extracting(ItemSales::item).containsExactly("bun", "rye");
        assertThat(values(told, 1, "fair", 0, 1)).containsExactly(0f, 1f);
    }

    @Test
    void theUserMayChooseAndAWrongChoiceIsRefused() {
        List<String> lines = lines(
                "date,item,quantity,orders,temp,baker",
                30,
                day -> "bun," + sold(day) + "," + sold(day) + "," + day % 9 + ",name" + day);

        assertThat(names(read(lines, "orders"))).containsExactly("orders");
        assertThat(names(read(lines, "none"))).isEmpty();
        assertThat(read(lines, "none").warnings()).isEmpty();
        assertThatThrownBy(() -> read(lines, "tmp")).hasMessageContainingAll("line 1", "'tmp'", "closest is 'temp'");
        assertThatThrownBy(() -> read(lines, "quantity")).hasMessageContaining("read as something else");
        assertThatThrownBy(() -> read(lines, "baker")).hasMessageContaining("more than 6 different texts");
    }

    @Test
    void atMostTwelveAreReadAndABadCellCostsOnlyItself() {
        String header = IntStream.range(0, 14).mapToObj(i -> ",x" + i).collect(Collectors.joining());
        Loaded<List<ItemSales>> read = read(
                "date,item,quantity" + header,
                30,
                day -> "bun," + sold(day) + (day == 9 ? ",oops" : "," + day % 4) + ("," + day % 4).repeat(13));

        assertThat(names(read)).hasSize(12);
        assertThat(read.warnings())
                .hasSize(2)
                .anyMatch(text -> text.contains("line 11: 'oops'"))
                .anyMatch(text -> text.contains("'x12' (over the limit of 12"));
    }

    private static int sold(int day) {
        return 20 + day * day % 17;
    }

    private static Loaded<List<ItemSales>> read(String header, int days, IntFunction<String> rows) {
        return read(lines(header, days, rows), null);
    }

    private static List<String> lines(String header, int days, IntFunction<String> rows) {
        Stream<String> body = IntStream.range(0, days)
                .boxed()
                .flatMap(day -> rows.apply(day)
                        .lines()
                        .filter(row -> !row.isEmpty())
                        .map(row -> FIRST.plusDays(day) + "," + row));
        return Stream.concat(Stream.of(header), body).toList();
    }

    private static Loaded<List<ItemSales>> read(List<String> lines, @Nullable String knownAhead) {
        return SalesFile.read(
                Samples.file(lines.toArray(String[]::new)),
                ReadOptions.builder().knownAhead(knownAhead).build());
    }

    private static List<String> names(Loaded<List<ItemSales>> read) {
        return read.value().getFirst().regressors().stream()
                .map(Regressor::name)
                .toList();
    }

    private static Regressor regressor(Loaded<List<ItemSales>> read, int item, String name) {
        return read.value().get(item).regressors().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<Float> values(Loaded<List<ItemSales>> read, int item, String name, int... days) {
        return IntStream.of(days)
                .mapToObj(day -> regressor(read, item, name).on(FIRST.plusDays(day)))
                .toList();
    }
}
