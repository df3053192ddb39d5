package dev.leeway.inventory.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Adjustment;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.ForecastDay;
import dev.leeway.inventory.forecast.internal.ItemForecaster;
import dev.leeway.inventory.forecast.internal.Sales;
import dev.leeway.inventory.forecast.internal.Series;
import dev.leeway.inventory.forecast.internal.Shared;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GuardTest {
    private static final LocalDate FIRST = LocalDate.of(2026, 1, 5);
    private static final Item BUN =
            Item.named("Soho/bun").shelfLife(1).leadTime(1).build();

    /** A sale for each letter: x sold 40, s sold 12, ! sold 900, 0 sold nothing, and - sent no row. */
    private static List<String> doubts(Item item, String days, Ahead ahead, int quantity) {
        List<SalesDay> sales = IntStream.range(0, days.length())
                .mapToObj(day -> new SalesDay(
                        FIRST.plusDays(day),
                        Map.of('x', 40, 's', 12, '!', 900).getOrDefault(days.charAt(day), 0),
                        false,
                        days.charAt(day) == '-',
                        false,
                        false))
                .toList();
        var series = new Series(item, Sales.of(sales, Period.DAY, FIRST.plusDays(days.length())), ahead);
        return Guard.doubts(item, new ItemForecaster(series, Shared.NONE, 0).forecast(), quantity, 1, 0);
    }

    private static List<String> doubts(String days, int quantity) {
        return doubts(BUN, days, Ahead.NOTHING, quantity);
    }

    private static Ahead adjusted(double factor, double extra, boolean closed) {
        return new Ahead(
                List.of(),
                List.of(),
                List.of(),
                List.of(new Adjustment(FIRST.plusDays(36), FIRST.plusDays(36), factor, extra, closed, "")));
    }

    @Test
    void passesAnOrdinaryOrder() {
        assertThat(doubts("x".repeat(35), 45)).isEmpty();
        assertThat(doubts("xxxxx--".repeat(5), 45)).isEmpty();
        assertThat(doubts("xxxxx00".repeat(5), 45)).isEmpty();
        assertThat(doubts("x0xxxxx".repeat(5), 0)).isEmpty();
        assertThat(doubts("0".repeat(60), 0)).isEmpty();
        // Up to Christmas Eve 2028, after two Christmas Days without a sale.
        String year = "x".repeat(364) + "0";
        assertThat(doubts("x".repeat(354) + "0" + year + "x".repeat(364), 0)).isEmpty();
        assertThat(doubts("x".repeat(10) + "0".repeat(200), 0)).isEmpty();
    }

    @Test
    void holdsBackAnOrderFarFromWhatHasSold() {
        assertThat(doubts("x".repeat(35), 70))
                .containsExactly("It is far more than has ever sold: at most 40 in a day.");
        assertThat(doubts("x".repeat(30) + "!" + "x".repeat(30), 200))
                .containsExactly("It is far more than usual: a very good day sells 40.");
        assertThat(doubts("x".repeat(35), 3))
                .singleElement()
                .asString()
                .startsWith("It is far less than usual: at least 40 sold on that weekday");
    }

    @Test
    void allowsForPacksFirmExtrasAndClosuresButNotForAMistypedFigure() {
        String steady = "x".repeat(35);
        assertThat(doubts(BUN.toBuilder().terms(new OrderTerms(100, 0, 1000)).build(), steady, Ahead.NOTHING, 100))
                .isEmpty();
        assertThat(doubts(BUN, steady, adjusted(1, 100, false), 145)).isEmpty();
        assertThat(doubts(BUN, steady, adjusted(1, 0, true), 0)).isEmpty();
        assertThat(doubts(BUN, steady, adjusted(13, 0, false), 540))
                .containsExactly("It is far more than has ever sold: at most 40 in a day. Check its adjustments.");
        // A firm extra is certain, so it earns no margin of its own.
        assertThat(doubts(BUN, steady, adjusted(1, 1000, false), 1063)).isEmpty();
        assertThat(doubts(BUN, steady, adjusted(1, 1000, false), 1064)).hasSize(1);
        assertThat(doubts(BUN, steady, adjusted(0.2, 0, false), 8)).isEmpty();
        assertThat(doubts(BUN, steady, new Ahead(List.of(), List.of(new ForecastDay(FIRST.plusDays(36), 400, 0))), 420))
                .hasSize(1);
    }

    @Test
    void holdsBackAnOrderThatIgnoresASlump() {
        String steady = "x".repeat(35);
        assertThat(doubts(steady + "ss", 42))
                .containsExactly(
                        "Sales have fallen sharply in the last 2 days. At that rate its first day would sell about 12.");
        assertThat(doubts(steady + "s-s", 42)).hasSize(1);
        assertThat(doubts(steady + "ss", 20)).isEmpty();
        assertThat(doubts(steady + "xs", 42)).isEmpty();
        assertThat(doubts(steady + "ssx", 42)).isEmpty();
        assertThat(doubts("xxxxxss".repeat(5), 42)).isEmpty();
    }

    @Test
    void asksAboutAYearlyHolidayUntilItIsMarkedOrOver() {
        String year = "x".repeat(200) + "-".repeat(14) + "x".repeat(151);
        String before = year + year + "x".repeat(202);
        assertThat(doubts(before, 45)).singleElement().asString().startsWith("It was closed at this time in both");
        assertThat(doubts(year + year + "x".repeat(190), 45)).isEmpty();
        assertThat(doubts("x".repeat(365) + year + "x".repeat(202), 45)).isEmpty();
        assertThat(doubts(year + year + "x".repeat(185) + "-".repeat(14) + "xxx", 45))
                .isEmpty();

        LocalDate later = FIRST.plusDays(before.length() + 8);
        var marked = new Adjustment(later, later.plusDays(13), 1, 0, true, "");
        assertThat(doubts(BUN, before, new Ahead(List.of(), List.of(), List.of(), List.of(marked)), 45))
                .isEmpty();
    }

    @Test
    void asksAboutAWeekdayThatIsMostlyOff() {
        // The order is for a Tuesday.
        String off = "x0xxxxx";
        String on = "xxxxxxx";
        assertThat(doubts(off.repeat(4) + on, 30))
                .containsExactly(
                        "It sold nothing on that weekday in 3 of the last 4 weeks. If it is closed again, mark the day.");
        assertThat(doubts("x-xxxxx".repeat(5), 30)).singleElement().asString().contains("4 of the last 4");
        assertThat(doubts(off.repeat(3) + on.repeat(2), 30)).isEmpty();
        assertThat(doubts(off.repeat(5), 9)).isEmpty();
        assertThat(doubts(BUN, off.repeat(5), adjusted(1, 30, false), 30)).isEmpty();
        assertThat(doubts(BUN.toBuilder().shelfLife(3).build(), off.repeat(5), Ahead.NOTHING, 30))
                .isEmpty();
        // Neither a long break nor an item that often sells nothing has days off.
        assertThat(doubts(on.repeat(3) + "0".repeat(25) + "xxx", 30)).isEmpty();
        assertThat(doubts("x0x0xx0".repeat(5), 30)).isEmpty();
    }

    @Test
    void asksWhetherLastYearsSeasonIsBack() {
        String year = "0".repeat(100) + "x".repeat(20) + "0".repeat(245);
        assertThat(doubts(year + "0".repeat(99), 0))
                .singleElement()
                .asString()
                .startsWith("It came back on sale at this time last year, and sold 40.");
        assertThat(doubts(year + "0".repeat(97), 0)).isEmpty();
        assertThat(doubts(year + "0".repeat(110), 0)).isEmpty();
    }

    @Test
    void holdsBackAnOrderOnStaleOrThinData() {
        assertThat(doubts("x".repeat(35) + "---", 45)).containsExactly("Location Soho has sent no sales for 3 days.");
        assertThat(doubts("x".repeat(35) + "00", 45))
                .containsExactly("It has sold nothing for 2 days. Check whether it is still on sale.");
        assertThat(doubts("xxxxx", 45)).containsExactly("It has sales of only 5 days.");
        assertThat(doubts("", 0)).singleElement().asString().startsWith("It has never sold.");
    }
}
