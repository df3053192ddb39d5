package dev.leeway.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.leeway.dashboard.ExportReceipt.LeftOut;
import dev.leeway.dashboard.ExportReceipt.Reason;
import dev.leeway.dashboard.SalesExport.Live;
import dev.leeway.events.Names;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.sales.SalesFile;
import dev.leeway.inventory.Dish;
import dev.leeway.inventory.Period;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SalesExportTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 3, 11);
    private static final SalesExport.Rules USUAL = new SalesExport.Rules("till.csv", "", false, false);

    private static Live daily(String location, String item) {
        return new Live(location, item, false, Period.DAY, MONDAY, MONDAY, List.of());
    }

    private static SalesExport read(String csv, SalesExport.Rules rules, Live... items) {
        Source file = Source.upload("till.csv", csv.getBytes(StandardCharsets.UTF_8));
        return new SalesExport(SalesFile.read(file, ReadOptions.DEFAULT).value(), List.of(items), rules);
    }

    /** Each as "item at location: day=units ...". */
    private static List<String> totals(SalesExport export) {
        return export.events().stream()
                .map(event -> Names.label(event.site()) + ": "
                        + event.days().stream()
                                .map(day -> day.date().getDayOfMonth() + "="
                                        + (day.closed() ? "closed" : (int) day.quantity()))
                                .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void aDishReachesItsLiveIngredientsOnTopOfTheirOwnSales() {
        String csv = """
                date,item,quantity
                2024-03-06,Toast,4
                2024-03-06,bread,3
                2024-03-07,toast,1
                """;
        Live[] items = {
            ingredient("bread", false, new Dish("toast", 2)),
            ingredient("butter", false, new Dish("toast", 10), new Dish("scone", 20)),
            ingredient("jam", true, new Dish("toast", 1))
        };

        SalesExport whole = read(csv, USUAL, items);
        SalesExport partial = read(csv, new SalesExport.Rules("till.csv", "", true, false), items);

        assertThat(totals(whole)).containsExactly("bread: 6=11 7=2", "butter: 6=40 7=10");
        assertThat(whole.leftOut())
                .extracting(LeftOut::reason, LeftOut::units)
                .containsExactly(tuple(Reason.RETIRED, 5.0));
        assertThat(totals(partial)).containsExactly("bread: 6=11 7=2");
        assertThat(partial.leftOut()).extracting(LeftOut::reason).contains(Reason.OTHER_DISHES);
    }

    private static Live ingredient(String item, boolean retired, Dish... dishes) {
        return new Live("", item, retired, Period.DAY, MONDAY, MONDAY, List.of(dishes));
    }

    @Test
    void anItemWithoutARowSoldNothingOnlyWhereAndWhenItsShopTraded() {
        String csv = """
                date,store,item,quantity,closed
                2024-03-06,Soho,BUN,4,0
                2024-03-08,Soho,tart,2,0
                2024-03-09,Soho,,,1
                2024-03-10,Kew,bun,7,0
                """;
        Live[] items = {
            daily("Soho", "bun"), daily("Soho", "tart"), daily("Soho", "pie"), daily("Kew", "bun"), daily("Bow", "bun")
        };

        SalesExport export = read(csv, USUAL, items);
        assertThat(totals(export))
                .containsExactly(
                        "bun at Soho: 6=4 8=0 9=closed",
                        "tart at Soho: 6=0 8=2 9=closed",
                        "pie at Soho: 6=0 8=0 9=closed",
                        "bun at Kew: 10=7");
        assertThat(export.warnings())
                .containsExactly("The export has no row for 7 Mar 2024, so what is known of that day stays as it is.");

        assertThat(totals(read(csv, new SalesExport.Rules("till.csv", "", true, false), items)))
                .hasSize(3)
                .noneMatch(line -> line.startsWith("pie"));
    }

    @Test
    void whatFitsNoLiveItemIsSaid() {
        SalesExport export = read(
                """
                date,store,item,quantity
                2023-12-01,Soho,bun,1
                2024-03-10,Soho,bun,4
                2024-03-10,Soho,tarts,2
                2024-03-10,Soho,pie,3
                2024-03-10,Sohoo,bun,5
                2024-03-10,Kew,cocoa,7
                2024-10-03,Soho,bun,6
                """,
                USUAL,
                daily("Soho", "bun"),
                daily("Soho", "tart"),
                daily("Kew", "bun"),
                new Live("Soho", "pie", true, Period.DAY, MONDAY, MONDAY, List.of()));

        assertThat(totals(export)).containsExactly("bun at Soho: 10=4", "tart at Soho: 10=0");
        assertThat(export.leftOut())
                .extracting(LeftOut::reason, LeftOut::units)
                .containsExactly(
                        tuple(Reason.UNKNOWN_LOCATION, 5.0),
                        tuple(Reason.UNKNOWN_ITEM, 9.0),
                        tuple(Reason.RETIRED, 3.0),
                        tuple(Reason.IN_THE_FUTURE, 6.0),
                        tuple(Reason.TOO_OLD, 1.0));
        assertThat(export.leftOut().get(1).message())
                .isEqualTo(
                        "Left out 9 units of tarts at Soho, cocoa at Kew. 'tarts' is not a live item. The closest is 'tart'. If it is new, register it by itself.");
    }

    @Test
    void anExportWithoutLocationsNeedsOneOnlyAmongSeveral() {
        String csv = "date,item,quantity\n2024-03-10,bun,4\n";

        assertThat(totals(read(csv, USUAL, daily("Soho", "bun")))).containsExactly("bun at Soho: 10=4");
        assertThatThrownBy(() -> read(csv, USUAL, daily("Soho", "bun"), daily("Kew", "bun")))
                .hasMessageStartingWith("location: the export names none");
        assertThat(totals(read(
                        csv,
                        new SalesExport.Rules("till.csv", "kew", false, false),
                        daily("Soho", "bun"),
                        daily("Kew", "bun"))))
                .containsExactly("bun at Kew: 10=4");
    }

    @Test
    void anExportWithoutItemsIsAboutTheOnlyOne() {
        String csv = "date,quantity\n2024-03-10,4\n";

        assertThat(totals(read(csv, USUAL, daily("", "bun")))).containsExactly("bun: 10=4");
        assertThatThrownBy(() -> read(csv, USUAL, daily("", "bun"), daily("", "pie")))
                .hasMessageStartingWith("till.csv: it names no item");
    }

    @Test
    void weeklyTotalsReachOnlyItemsThatCountInThoseWeeks() {
        SalesExport export =
                read("""
                date,item,quantity
                2024-02-19,rye,1
                2024-02-26,rye,2
                2024-03-04,rye,70
                2024-03-04,bun,50
                2024-03-11,rye,5
                """, USUAL, daily("", "bun"), new Live("", "rye", false, Period.WEEK, MONDAY, MONDAY, List.of()));

        assertThat(totals(export))
                .singleElement()
                .asString()
                .startsWith("rye: 19=1 20=0")
                .endsWith("3=0 4=70 5=0 6=0 7=0 8=0 9=0 10=0");
        assertThat(export.leftOut())
                .extracting(LeftOut::reason, LeftOut::units)
                .containsExactly(tuple(Reason.NOT_OVER, 5.0), tuple(Reason.OTHER_PERIOD, 50.0));
    }
}
