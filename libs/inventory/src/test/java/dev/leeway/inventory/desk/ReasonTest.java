package dev.leeway.inventory.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.Schedule;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.forecast.Adjustment;
import dev.leeway.inventory.forecast.Evidence;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Problem;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReasonTest {
    private static final LocalDate FRIDAY = LocalDate.of(2026, 3, 6);
    private static final Item BUN = Item.named("Soho/bun")
            .shelfLife(1)
            .leadTime(1)
            .costs(new Costs(0, 0.35, 0, 0, 1))
            .build();
    private static final Evidence STEADY = new Evidence(90, 320, 320, 90, 0, 0, false, 0, 0, false, 0, 0);

    @Test
    void itNamesTheCauseOfTheDeliveryDayAlone() {
        Decision decision = decide(
                BUN,
                forecast(
                        290,
                        30,
                        STEADY,
                        cause(0, "a holiday"),
                        cause(1, "twice a usual Saturday: promotion"),
                        cause(2, "closed")));

        assertThat(decision.reason())
                .endsWith(
                        "Order " + decision.quantity()
                                + ": Sat 7 Mar should sell 290 ± 30 (twice a usual Saturday: promotion), and no earlier stock should be left for it.");
        assertThat(decision.needsReview()).isFalse();
        assertThat(decision.deliveryDate()).isEqualTo(FRIDAY.plusDays(1));
        assertThat(decision.band().low()).isCloseTo(252, within(2));
        assertThat(decision.band().high()).isCloseTo(329, within(2));
    }

    @Test
    void anOrderThatArrivesOnAClosedDayNamesTheDayThatItIsFor() {
        Item keeps = BUN.toBuilder().shelfLife(2).build();
        var forecast = new Forecast(
                FRIDAY, List.of(0.0, 0.0, 100.0, 0.0, 0.0, 0.0, 0.0), List.of(0.0, 0.0, 10.0, 0.0, 0.0, 0.0, 0.0));

        assertThat(Reason.of(new Horizon(Problem.daily(keeps, Stock.EMPTY, forecast)), keeps, forecast)
                        .of(100))
                .startsWith("Order 100: Sat 7 Mar to Sun 8 Mar should sell 100 ± 10");
    }

    @Test
    void overSeveralDaysItSaysWhichAndKeepsEveryAdjustmentThatBearsOnTheOrder() {
        Item twiceAWeek = BUN.toBuilder()
                .shelfLife(6)
                .schedule(new Schedule(List.of(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), List.of(), List.of()))
                .build();
        Forecast forecast = forecast(
                100,
                10,
                STEADY,
                new Forecast.Detail(0, null, "rain; adjusted: +20%", adjusted(0, 1.2, 0)),
                cause(1, "promotion"),
                cause(2, "promotion"),
                cause(3, "adjusted: -10% (road works)"),
                cause(5, "a holiday"));

        assertThat(decide(twiceAWeek, forecast).reason())
                .contains(
                        "Sat 7 Mar to Mon 9 Mar should sell 300 ± 17 (Sat 7 Mar to Sun 8 Mar, promotion; Mon 9 Mar, adjusted: -10% (road works))")
                .endsWith(" Also Fri 6 Mar, adjusted: +20%.");
    }

    @Test
    void aLotThatLastsDoesNotClaimToCoverALaterFirmExtra() {
        Item inLots =
                BUN.toBuilder().shelfLife(9).terms(new OrderTerms(60, 0, 600)).build();
        var wedding =
                new Forecast.Detail(3, new Demand.Mixture(0, 10, 3, 100), "adjusted: 100 firm", adjusted(3, 1, 100));

        assertThat(decide(inLots, forecast(10, 3, null, wedding)).reason())
                .contains("Order 60, the least allowed: Sat 7 Mar to Sun 8 Mar should sell 20 ±")
                .endsWith(" Also Mon 9 Mar, adjusted: 100 firm.");
    }

    @Test
    void aSpreadBelowAUnitIsTheForecastsOwn() {
        assertThat(decide(BUN, forecast(0.4, 0.04, null)).reason()).contains("should sell 0.4 ± 0.04,");
    }

    @Test
    void doubtsEndTheReasonOnOrderDaysOnly() {
        Forecast stale = forecast(100, 10, new Evidence(90, 120, 120, 90, 23, 0, false, 0, 0, false, 0, 0));
        Item onMondays = BUN.toBuilder()
                .schedule(new Schedule(List.of(DayOfWeek.MONDAY), List.of(), List.of()))
                .build();

        Decision decision = decide(BUN, stale);

        assertThat(decision.needsReview()).isTrue();
        assertThat(decision.doubts()).containsExactly("Location Soho has sent no sales for 23 days.");
        assertThat(decision.reason()).endsWith(" Review: Location Soho has sent no sales for 23 days.");
        assertThat(decide(onMondays, stale).needsReview()).isFalse();
        assertThat(decide(BUN, forecast(1500, 100, STEADY)).doubts().getFirst())
                .contains("far more than has ever sold");
    }

    @Test
    void outsideItsSaleItSaysSo() {
        Item galette = BUN.toBuilder()
                .schedule(new Schedule(List.of(), List.of(), List.of(), "01-02", "03-06"))
                .build();

        Decision decision = decide(galette, forecast(100, 10, STEADY));

        assertThat(decision.reason())
                .isEqualTo("No order: it would arrive for Sat 7 Mar, when the item is not on sale.");
        assertThat(decision.needsReview()).isFalse();
    }

    private static Decision decide(Item item, Forecast forecast) {
        return Desk.open(item, Method.AUTO, forecast).decide().decision();
    }

    private static List<Adjustment> adjusted(int offset, double factor, double extra) {
        return List.of(new Adjustment(FRIDAY.plusDays(offset), FRIDAY.plusDays(offset), factor, extra, false, ""));
    }

    private static Forecast.Detail cause(int offset, String text) {
        return new Forecast.Detail(offset, null, text);
    }

    private static Forecast forecast(double mean, double sd, Evidence evidence, Forecast.Detail... details) {
        return new Forecast(
                FRIDAY,
                Collections.nCopies(7, mean),
                Collections.nCopies(7, sd),
                Period.DAY,
                List.of(details),
                evidence);
    }
}
