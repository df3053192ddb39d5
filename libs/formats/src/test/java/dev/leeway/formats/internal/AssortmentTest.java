package dev.leeway.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Samples;
import dev.leeway.formats.Source;
import dev.leeway.formats.item.AdjustmentFile;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.formats.item.OwnOrdersFile;
import dev.leeway.formats.sales.CalendarFile;
import dev.leeway.formats.sales.ItemSales;
import dev.leeway.formats.sales.SalesFile;
import dev.leeway.inventory.CalendarDay;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Adjustment;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssortmentTest {
    private static final LocalDate MONDAY = LocalDate.of(2026, 1, 5);
    private static final ReadOptions USUAL = ReadOptions.DEFAULT;
    private static final String[] SHOPS = {
        "date,store,item,quantity", "2026-01-05,Camden,bun,5", "2026-01-05,Camden,rye,6", "2026-01-05,Kew,bun,7"
    };

    @Test
    void rowsOnOneWeekdayAreWeeksNamedByItAndAWeekWithoutRowsIsClosed() {
        Loaded<List<ItemSales>> sales = SalesFile.read(
                Samples.file(
                        "date,item,quantity",
                        "2026-01-07,bun,70",
                        "2026-01-07,rye,5",
                        "2026-01-14,bun,80",
                        "2026-01-28,bun,90"),
                USUAL);
        Loaded<List<Listed>> joined = of("period: week").sales(sales.value()).join();

        assertThat(sales.warnings()).isEmpty();
        assertThat(joined.warnings()).isEmpty();
        assertThat(joined.value().getFirst().sales())
                .extracting(day -> day.date().getDayOfMonth(), SalesDay::quantity, SalesDay::closed)
                .containsExactly(
                        tuple(7, 70.0, false), tuple(14, 80.0, false), tuple(21, 0.0, true), tuple(28, 90.0, false));
        assertThat(joined.value().getLast().sales())
                .extracting(SalesDay::closed)
                .containsExactly(false, false, true, false);
        assertThat(joined.value().getFirst().next()).isEqualTo("2026-02-04");
        assertThat(of("period: day").sales(sales.value()).join().warnings())
                .singleElement()
                .asString()
                .contains("'period: week'", "bun, rye");
        assertThatThrownBy(() -> of("period: month").sales(sales.value()).join())
                .hasMessageContaining("a row for each week");
    }

    @Test
    void daysAreSummedAndPeriodsThatTheFileCutsAreLeftOut() {
        List<ItemSales> sales = daily(MONDAY.plusDays(2), LocalDate.of(2026, 3, 3), _ -> true);
        Loaded<List<Listed>> weeks = of("period: week").sales(sales).join();
        Loaded<List<Listed>> months = of("period: month").sales(sales).join();

        assertThat(weeks.value().getFirst().sales())
                .hasSize(7)
                .allMatch(week -> week.quantity() == 14)
                .first()
                .extracting(SalesDay::date)
                .isEqualTo(MONDAY.plusDays(7));
        assertThat(weeks.warnings()).singleElement().asString().contains("week of 2026-01-05", "week of 2026-03-02");
        assertThat(months.value().getFirst().sales()).containsExactly(SalesDay.of(LocalDate.of(2026, 2, 1), 56));
        assertThat(months.value().getFirst().next()).isEqualTo("2026-03-01");
    }

    @Test
    void aWeekIsWholeWithoutTheDaysOnWhichTheShopNeverOpens() {
        Loaded<List<Listed>> weeks = of("period: week")
                .sales(daily(
                        MONDAY.plusDays(1),
                        MONDAY.plusDays(34),
                        date -> date.getDayOfWeek().getValue() % 7 > 1))
                .join();

        assertThat(weeks.value().getFirst().sales()).hasSize(5).allMatch(week -> week.quantity() == 10);
        assertThat(weeks.warnings()).isEmpty();
    }

    @Test
    void monthlyRowsAreNamedByTheFirstOfTheirMonth() {
        assertThat(of("period: month")
                        .sales(sales("date,item,quantity", "2026-01-31,bun,9", "2026-02-28,bun,8"))
                        .join()
                        .value()
                        .getFirst()
                        .sales())
                .containsExactly(SalesDay.of(LocalDate.of(2026, 1, 1), 9), SalesDay.of(LocalDate.of(2026, 2, 1), 8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Soho/bun: {like: Camden/bun} | Soho/bun
            Soho/bun: {like: camden}     | Soho/bun
            Kew/roll: {like: bun}        | Kew/roll
            roll: {like: bun}            | Camden/roll Kew/roll
            spelt: {like: rye}           | Camden/spelt
            Soho: {like: Camden}         | Soho/bun Soho/rye
            """)
    void itemsThatOnlyBorrowAreListed(String entry, String names) {
        Loaded<List<Listed>> joined =
                of("items: {" + entry + "}").sales(sales(SHOPS)).join();

        assertThat(joined.value().stream().skip(3))
                .allMatch(each -> each.sales().isEmpty() && MONDAY.plusDays(1).equals(each.next()))
                .extracting(each -> each.item().name())
                .containsExactly(names.split(" "));
        assertThat(joined.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Soho/bun: {like: Camdem/bun}        | closest is 'Camden/bun'
            Kew/bun: {like: ryee}               | closest is 'rye'
            roll: {like: bunn}                  | closest is 'bun'
            Kew/spelt: {like: rye}              | closest is
            Kew/roll: {like: bun, period: week} | the same period
            """)
    void aLikeThatNamesNothingIsRefused(String entry, String remedy) {
        assertThatThrownBy(
                        () -> of("items: {" + entry + "}").sales(sales(SHOPS)).join())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(remedy);
    }

    @Test
    void adjustmentsReachTheItemsThatTheirRowsName() {
        List<Listed> items = adjusted(
                "2026-01-10,,,+10%", "2026-01-10,camden,,+20%", "2026-01-10,all,BUN,+30%", "2026-01-10,,Kew/bun,+40%");

        assertThat(items)
                .extracting(each -> each.ahead().adjustments().stream()
                        .map(Adjustment::factor)
                        .toList())
                .containsExactly(List.of(1.1, 1.2, 1.3), List.of(1.1, 1.2), List.of(1.1, 1.3, 1.4));
        assertThatThrownBy(() -> adjusted("2026-01-10,Kew,rye,2"))
                .hasMessageContainingAll("line 2", "'rye' is not an item at 'Kew'", "'bun'");
        assertThatThrownBy(() -> adjusted("2026-01-10,Kow,,2")).hasMessageContainingAll("line 2", "closest is 'Kew'");
    }

    @Test
    void aCalendarChangesOnlyWhatItHasAColumnForAndAnItemsOwnRowWins() {
        List<ItemSales> sales = sales(
                "date,item,quantity,holiday,price",
                "2026-01-05,bun,5,0,2",
                "2026-01-06,bun,6,0,3",
                "2026-01-06,rye,6,0,4",
                "2026-01-07,,,1,");
        var calendar = CalendarFile.read(
                Samples.file(
                        "date,until,item,promotion,Price", "2026-01-08,,bun,no,1.5", "2026-01-07,2026-01-08,,yes,"),
                USUAL);

        List<Listed> items =
                of("name: x").sales(sales).calendar(calendar.value()).join().value();

        assertThat(items.getFirst().ahead().calendar())
                .containsExactly(new CalendarDay(MONDAY.plusDays(2), false, true, true));
        assertThat(items.getLast().ahead().calendar()).hasSize(2);
        assertThat(items.getFirst().ahead().regressors())
                .singleElement()
                .satisfies(price -> assertThat(price.values()).containsExactly(2, 3, 3, 1.5f));
    }

    @Test
    void ownOrdersAreMovedToThePeriodInWhichTheyWerePlaced() {
        List<Listed> items = of("leadTime: 2").sales(sales(SHOPS)).join().value();
        Function<String[], Loaded<Map<String, SortedMap<LocalDate, Double>>>> orders = lines -> OwnOrders.of(
                items, OwnOrdersFile.read(Samples.file(lines), USUAL).value());

        var read = orders.apply(new String[] {
            "Delivery date,Shop,Product,Qty", "2026-01-07,Kew,bun,4", "2026-01-07,Kew,bun,5", "2026-01-07,Kew,salt,1"
        });

        assertThat(read.value()).isEqualTo(Map.of("Kew/bun", Map.of(MONDAY, 9.0)));
        assertThat(read.warnings()).singleElement().asString().contains("Kew/salt");
        assertThat(OwnOrdersFile.read(Samples.file("date,item,quantity", "2026-01-07,rye,n/a"), USUAL)
                        .warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("the day of the order"),
                        second -> assertThat(second).contains("line 2", "no order"));
        assertThatThrownBy(() -> orders.apply(new String[] {"order date,item,quantity", "2026-01-07,bun,4"}))
                .hasMessageContaining("several locations");
        assertThatThrownBy(() -> orders.apply(new String[] {"order date,item,quantity", "2026-01-07,ry,4"}))
                .hasMessageContainingAll("line 2", "closest is 'rye'");
    }

    private static List<Listed> adjusted(String... rows) {
        return of("name: x")
                .sales(sales(SHOPS))
                .adjustments(
                        AdjustmentFile.read(Samples.file("date,location,item,factor", String.join("\n", rows)), USUAL)
                                .value())
                .join()
                .value();
    }

    private static List<ItemSales> daily(LocalDate from, LocalDate before, Predicate<LocalDate> open) {
        return sales(
                "date,item,quantity",
                from.datesUntil(before)
                        .filter(open)
                        .map(date -> date + ",bun,2")
                        .collect(Collectors.joining("\n")));
    }

    private static List<ItemSales> sales(String... lines) {
        return SalesFile.read(Samples.file(lines), USUAL).value();
    }

    private static Assortment of(String yaml) {
        return new Assortment(ItemFile.read(Source.upload("item.yaml", yaml.getBytes(StandardCharsets.UTF_8)), USUAL)
                .value());
    }
}
