package dev.leeway.inventory.internal;

import static dev.leeway.inventory.internal.ItemFact.Kind.COUNT;
import static dev.leeway.inventory.internal.ItemFact.Kind.DELIVERY;
import static dev.leeway.inventory.internal.ItemFact.Kind.WASTE;
import static dev.leeway.inventory.internal.Shop.MONDAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.inventory.forecast.ClosedPeriod;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A bun costs 2 and keeps five days. With 10 on hand and 25 on their way, par orders 25 more, up to 60. */
class ItemStepTest {
    private static final Item BUN = Item.named("bun")
            .shelfLife(5)
            .leadTime(1)
            .costs(new Costs(0, 2, 0, 1, 9))
            .stock(new Stock(List.of(0.0, 0.0, 0.0, 10.0), List.of(25.0), 0))
            .build();

    private final Shop shop = new Shop(BUN, Method.PAR);

    @ParameterizedTest
    @EnumSource(names = {"PAR", "LOOKAHEAD", "SILVER", "FIXED_QUANTITIES", "FIXED_TIMING"})
    void aCountDecidesTheDraftAgain(Method method) {
        var item = new Shop(BUN, method);
        item.close(30);
        Order before = item.order();
        assertThat(before.quantity()).isPositive();

        UUID count = item.report(COUNT, 200);
        assertThat(item.order().quantity()).isZero();
        assertThat(item.order().stage()).isEqualTo(Order.Stage.DRAFT);
        assertThat(item.order().decision().reason()).doesNotContain("no earlier stock");

        item.take(new ItemInput.Withdrawn(count));
        assertThat(item.orders.getLast()).isEqualTo(before);
    }

    @Test
    void aCountThatExpiresBeforeTheDeliveryIsNamedAndSparesNoOrder() {
        var item = new Shop(BUN.emptied().toBuilder().shelfLife(2).build(), Method.SILVER);
        int before = item.order().quantity();
        item.report(COUNT, 200);

        assertThat(item.order().quantity()).isPositive().isEqualTo(before);
        assertThat(item.order().decision().reason()).endsWith("200 of the units that were counted expire before then.");
    }

    @Test
    void aChangeOfNoTermKeepsThePlan() {
        shop.close(20);
        shop.change(BUN);

        assertThat(shop.requests).hasSize(1);
    }

    @Test
    void aShortDeliveryWasteAndNewTermsDecideItAgain() {
        assertThat(shop.order().quantity()).isEqualTo(25);
        shop.report(DELIVERY, 15);
        assertThat(shop.order().quantity()).isEqualTo(35);
        assertThat(shop.state.morning().book().stock().onOrder()).containsExactly(15.0);
        shop.report(WASTE, 5);
        assertThat(shop.order().quantity()).isEqualTo(40);
        shop.change(BUN.toBuilder().terms(new OrderTerms(12, 0, 36)).build());
        assertThat(shop.order().quantity()).isEqualTo(36);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void whatStillFollowsIsNotOrderedTwice(int leadTime) {
        var item = new Shop(BUN.toBuilder().leadTime(leadTime).build(), Method.PAR);
        item.report(item.fact(MONDAY, DELIVERY, true, 15.0));

        assertThat(item.order().quantity()).isEqualTo(25);
        item.close(0);
        assertThat(item.state.day().opening().position()).isEqualTo(60);
        assertThat(item.state.totals().unitCost()).isEqualTo(2 * 25);
    }

    @Test
    void aCommittedOrderStaysAndIsFlagged() {
        UUID accepted = shop.review(null);
        shop.report(COUNT, 200);

        assertThat(shop.order().quantity()).isEqualTo(25);
        assertThat(shop.order().outdatedBy().quantity()).isZero();
        assertThat(Attention.of(shop.state)).contains("Facts have changed");
        shop.review(null);
        assertThat(shop.order().quantity())
                .as("accepting again brings in nothing unseen")
                .isEqualTo(25);

        shop.take(new ItemInput.Withdrawn(shop.order().review().id()));
        shop.take(new ItemInput.Withdrawn(accepted));
        assertThat(shop.order()).extracting(Order::stage, Order::quantity).containsExactly(Order.Stage.DRAFT, 0);
    }

    @Test
    void aDraftIsCommittedAtTheEndOfItsDayAndCancelledByRetirement() {
        shop.close(30);
        assertThat(shop.orders.stream()
                        .filter(order -> order.decision().date().equals(MONDAY))
                        .toList()
                        .getLast()
                        .stage())
                .isEqualTo(Order.Stage.COMMITTED);

        shop.take(new ItemInput.Retired());
        assertThat(shop.orders.getLast().stage()).isEqualTo(Order.Stage.CANCELLED);
        shop.change(BUN);
        shop.review(null);
        shop.take(new ItemInput.Retired());
        assertThat(shop.order().stage()).isEqualTo(Order.Stage.COMMITTED);
    }

    @Test
    void aPlanThatComesLateOnADriftStillDecidesThatDay() {
        shop.answersPlans = false;
        shop.take(new ItemInput.DayClosed(
                new ClosedPeriod(SalesDay.of(MONDAY, 33), Shop.forecast(MONDAY.plusDays(1), 20), true)));
        assertThat(shop.state.awaitsPlan()).isTrue();
        ItemOutput.PlanWanted first = shop.requests.getLast();
        shop.report(WASTE, 1);

        shop.answer(shop.requests.getLast());
        shop.answer(first);

        // 26 are on hand and on their way, and the plan asked for with those orders up to 61.
        assertThat(shop.order().quantity()).isEqualTo(35);
        assertThat(shop.order().decision().planFrom()).isEqualTo(MONDAY.plusDays(1));
        assertThat(shop.state.awaitsPlan()).isFalse();
    }

    @Test
    void aPlanLastsSevenDays() {
        IntStream.range(0, 15).forEach(_ -> shop.close(20));

        assertThat(shop.requests)
                .extracting(wanted -> wanted.request().from())
                .containsExactly(MONDAY, MONDAY.plusDays(7), MONDAY.plusDays(14));
    }

    @Test
    void theMorningsCountPutsNoWasteBack() {
        List<ItemFact> facts = List.of(
                shop.fact(MONDAY, DELIVERY, false, 40.0),
                shop.fact(MONDAY, WASTE, false, 4.0),
                shop.fact(MONDAY, COUNT, false, 10.0));
        for (String order : List.of("012", "021", "102", "120", "201", "210")) {
            var item = new Shop(BUN, Method.PAR);
            order.chars().forEach(digit -> item.report(facts.get(digit - '0')));
            item.close(30);
            assertThat(item.onHand()).as(order).isEqualTo(16);
            assertThat(item.days.get(MONDAY).ledger().wasted()).isEqualTo(4);
        }
    }

    @Test
    void aMistypedDeliveryIsQuestionedAndCanBeCorrectedAfterItsDay() {
        ItemFact typo = shop.fact(MONDAY, DELIVERY, false, 250.0);
        shop.report(typo);
        assertThat(shop.doubts).containsExactly("That makes 250 units delivered on Mon 4 Mar, and 25 were due.");
        shop.close(20);

        shop.report(new ItemFact(typo.id(), "Ana", typo.time(), MONDAY, DELIVERY, List.of(25.0), false));

        assertThat(shop.doubts).isEmpty();
        assertThat(shop.onHand()).isEqualTo(15);
        assertThat(shop.state.totals().unitCost()).isZero();
    }

    @Test
    void aLateSaleIsBookedUnderTheTermsOfItsDay() {
        shop.close(10);
        shop.change(BUN.toBuilder().costs(new Costs(0, 5, 0, 1, 9)).build());
        shop.close(10);

        shop.take(new ItemInput.SalesRestated(List.of(SalesDay.of(MONDAY, 13)), null));

        assertThat(shop.days.values())
                .extracting(day -> day.ledger().demandCost())
                .containsExactly(2 * 13.0, 5 * 10.0);
        assertThat(shop.state.totals())
                .isEqualTo(shop.days.values().stream().map(ClosedDay::ledger).reduce(Ledger.EMPTY, Ledger::plus));
        assertThat(shop.order().decision().stock().totalOnHand()).isEqualTo(35 + 25 - 23);
    }

    @Test
    void aRecordedSaleIsNeverLost() {
        var empty = new Shop(BUN.emptied(), Method.PAR);
        empty.close(12);

        assertThat(empty.state.totals().served()).isEqualTo(12);
        assertThat(empty.state.totals().shortageCost()).isZero();
        assertThat(Attention.of(empty.state)).contains("Count the stock");
        empty.report(COUNT, 8);
        assertThat(Attention.of(empty.state)).doesNotContain("Count the stock");
    }

    @Test
    void doubtfulInputIsTakenAndQuestioned() {
        shop.report(WASTE, 37);
        assertThat(shop.doubts).singleElement().asString().contains("37 units thrown away", "only 35");
        shop.report(shop.fact(MONDAY.plusDays(1), WASTE, false, 500.0));
        assertThat(shop.doubts).singleElement().asString().contains("500 units thrown away on Tue 5 Mar");

        shop.change(BUN.toBuilder().terms(new OrderTerms(12, 0, 60)).build());
        shop.review(70);
        assertThat(shop.doubts)
                .containsExactly(
                        "70 is more than the largest order, 60.",
                        "70 is no whole number of packs of 12. The nearest order is 60.");

        assertThat(Doubts.ofTerms(BUN)).isEmpty();
        assertThat(Doubts.ofTerms(
                        BUN.toBuilder().costs(new Costs(0, 2, 0, 1, 1.5)).build()))
                .singleElement()
                .asString()
                .contains("never pays to order");
        shop.close(-2000);
        assertThat(Attention.of(shop.state)).contains("More returned than sold");
    }

    @Test
    void whatIsTooOldIsRefusedWithTheRemedy() {
        UUID waste = shop.report(WASTE, 1);
        IntStream.range(0, ClosedDay.DAYS_KEPT + 1).forEach(_ -> shop.close(20));

        assertThatThrownBy(() -> shop.take(new ItemInput.Withdrawn(waste)))
                .hasMessageContaining("Count the stock instead");
        assertThatThrownBy(() -> shop.report(shop.fact(MONDAY, WASTE, false, 1.0)))
                .hasMessageContaining("4 Mar 2024 is more than 14 days ago");
    }

    @Test
    void aReviewOfAnOrderThatHasChangedIsRefused() {
        shop.report(COUNT, 200);
        var review = new OrderReview(new UUID(2, 2), "Bo", Instant.EPOCH, MONDAY, null, "");

        assertThatThrownBy(() -> shop.take(new ItemInput.Reviewed(review, 25)))
                .hasMessageContaining("changed from 25 to 0");
    }
}
