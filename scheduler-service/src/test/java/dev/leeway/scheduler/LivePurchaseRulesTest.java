package dev.leeway.scheduler;

import static dev.leeway.scheduler.Chain.MONDAY;
import static dev.leeway.scheduler.Chain.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.events.Facts;
import dev.leeway.events.Names;
import dev.leeway.events.Status;
import dev.leeway.events.orders.Purchases;
import dev.leeway.events.views.PurchaseOrderView;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Supplier;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LivePurchaseRulesTest {
    private static final Supplier DAIRY = Chain.supplier("dairy", 6, 50, null);
    private static final LocalDate TUESDAY = MONDAY.plusDays(1);
    private static final String BUN = "Soho/bun";
    private static final String RYE = "Soho/rye";
    private static final List<String> BOTH = List.of(BUN, RYE);

    private final Chain chain = new Chain();

    private PurchaseOrderView open(Supplier supplier) {
        BOTH.forEach(item -> chain.register(item, Chain.item(supplier)));
        chain.settle();
        return chain.order(MONDAY);
    }

    private void closeBoth() {
        BOTH.forEach(item -> chain.close(item, 0));
        chain.settle();
    }

    private double books(String item) {
        return chain.view(item).stock().totalOnHand() + chain.view(item).stock().totalOnOrder();
    }

    @Test
    void twoHundredItemsThatCloseADayCauseOnePlan() {
        List<String> items =
                IntStream.range(0, 200).mapToObj(i -> "Soho/item " + i).toList();
        items.forEach(item -> chain.register(item, Chain.item(DAIRY)));
        chain.runUntil(at(TUESDAY, 0));
        items.forEach(item -> chain.close(item, 0));
        chain.settle();
        assertThat(chain.plans).isEqualTo(2);
        assertThat(chain.order(TUESDAY).lines()).hasSize(200);
    }

    @Test
    void daysThatCatchUpAfterAnOutageAreOrderedAsIfThereHadBeenNone() {
        var calm = new Chain();
        BOTH.forEach(item -> calm.register(item, Chain.item(DAIRY)));
        open(DAIRY);
        for (int day = 1; day <= 4; day++) {
            calm.runUntil(at(MONDAY.plusDays(day), 0));
            BOTH.forEach(item -> calm.close(item, 7));
        }
        calm.settle();

        chain.sites.standStillUntil(calm.sites.now());
        IntStream.range(0, 4).forEach(_ -> BOTH.forEach(item -> chain.close(item, 7)));
        chain.pass(30);
        assertThat(chain.placed)
                .hasSizeGreaterThan(1)
                .extracting(Purchases.Placed::lines)
                .isEqualTo(calm.placed.stream().map(Purchases.Placed::lines).toList());
        assertThat(chain.placed.getLast().warnings()).singleElement().asString().contains("after its cut-off");
        assertThat(chain.view(BUN).ledger()).isEqualTo(calm.view(BUN).ledger());
    }

    @Test
    void anItemThatIsLateBooksWhatWasCommittedForIt() {
        open(Chain.supplier("dairy", 0.5, 0, null));
        chain.runUntil(at(TUESDAY, 0));
        chain.close(BUN, 0);
        chain.runUntil(at(TUESDAY, 12));
        PurchaseOrderView order = chain.order(TUESDAY);
        assertThat(order.status()).isEqualTo(Status.COMMITTED);
        assertThat(order.warnings()).singleElement().asString().contains("The stock of rye is estimated");

        chain.close(RYE, 0);
        chain.count(RYE, 80);
        chain.settle();
        assertThat(chain.view(RYE).order().amount())
                .isPositive()
                .isEqualTo(order.lines().getLast().amount());
        assertThat(chain.view(RYE).exceptions()).contains("Facts have changed");
        assertThat(chain.order(TUESDAY).warnings())
                .anyMatch(warning -> warning.contains("Leeway would now order 0 of rye"));
        closeBoth();
        chain.assertBooksHoldWhatWasPlaced(BOTH);
    }

    @Test
    void acceptingEveryItemCommitsTheOrderUnlessItIsBelowItsMinimum() {
        open(DAIRY);
        chain.review(BUN, null);
        UUID last = chain.review(RYE, null);
        chain.settle();
        assertThat(chain.order(MONDAY).status()).isEqualTo(Status.COMMITTED);

        chain.act(new Facts.Withdrawn(Names.LIVE, Chain.site(RYE), last, ""));
        chain.settle();
        assertThat(chain.order(MONDAY).status()).isEqualTo(Status.DRAFT);
        chain.review(BUN, 1.0);
        chain.review(RYE, 1.0);
        chain.settle();
        assertThat(chain.order(MONDAY)).matches(order -> order.status() == Status.DRAFT && order.needsReview());
        assertThat(chain.view(RYE).exceptions()).contains("Breaks the supplier's terms");
    }

    @Test
    void aChangeOfStepKeepsTheAmountThatWasCommitted() {
        PurchaseOrderView order = open(DAIRY);
        chain.accept(order);
        chain.settle();
        chain.register(BUN, Chain.item(DAIRY).toBuilder().step(0.5).unit("kg").build());
        chain.settle();
        assertThat(chain.view(BUN).order().amount())
                .isEqualTo(order.lines().getFirst().amount());
        closeBoth();
        chain.assertBooksHoldWhatWasPlaced(BOTH);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3})
    void aDeliveryCountsOnceOnWhicheverDayItComes(int daysAfterOrder) {
        Item keeps = Chain.item(Chain.supplier("dairy", 0.5, 0, null)).toBuilder()
                .shelfLife(20)
                .build();
        chain.register(BUN, keeps);
        chain.settle();
        PurchaseOrderView order = chain.order(MONDAY);
        chain.accept(order);
        chain.settle();
        for (int day = 1; day <= daysAfterOrder; day++) {
            chain.runUntil(at(MONDAY.plusDays(day), 0));
            chain.close(BUN, 0);
            chain.settle();
        }
        double before =
                books(BUN) + (daysAfterOrder == 0 ? order.lines().getFirst().amount() : 0);
        double ordered = order.lines().getFirst().amount();
        Function<Double, Purchases.LineReceived> came = amount -> new Purchases.LineReceived(
                Names.LIVE, "Soho", "bun", order.id(), TUESDAY, MONDAY.plusDays(daysAfterOrder), amount, false, null);
        chain.act(came.apply(ordered + 50));
        chain.act(came.apply(ordered - 2));
        chain.act(came.apply(ordered - 2));
        if (daysAfterOrder == 0) {
            chain.close(BUN, 0);
            chain.settle();
        }
        assertThat(books(BUN)).isEqualTo(before - 2);

        chain.act(new Facts.Withdrawn(Names.LIVE, Chain.site(BUN), ItemFacts.receipt(order.id(), Chain.site(BUN)), ""));
        assertThat(books(BUN)).isEqualTo(before);
    }
}
