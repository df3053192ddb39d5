package dev.leeway.inventory.internal.purchasing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.core.BadInputException;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.internal.joint.JointPlanner;
import dev.leeway.inventory.internal.supply.Allotment;
import dev.leeway.inventory.internal.supply.Chooser;
import dev.leeway.inventory.internal.supply.Proposal;
import dev.leeway.inventory.internal.supply.Purchase;
import dev.leeway.inventory.internal.supply.PurchaseOrder;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** An item costs 2, keeps three days and comes the next day. About 10 sell a day, and the cut-off is at 11:00. */
class SupplierStepTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 3, 4);
    private static final Instant CUT_OFF = Instant.parse("2024-03-04T11:00:00Z");
    private static final Supplier DAIRY = new Supplier("dairy", List.of(), null, List.of(), 7, 90, null, false);
    private static final Supplier OVEN = new Supplier("oven", List.of(), null, List.of(), 0, 0, 30.0, true);

    private final Map<UUID, Sheet> sheets = new LinkedHashMap<>();
    private final Map<String, Share> shares = new TreeMap<>();
    private final List<SupplierOutput> outputs = new ArrayList<>();
    private SupplierState state = SupplierState.start(true);
    private Instant now = CUT_OFF.minusSeconds(7200);
    private @Nullable Instant tickAt;

    private static Notice offer(Supplier supplier, String location, String product, double onOrder, int expected) {
        String name = location + "/" + product;
        Item terms = Item.named(name)
                .shelfLife(3)
                .leadTime(1)
                .costs(new Costs(0, 2, 0.1, 0, 9))
                .supplier(supplier)
                .deliverTo(location)
                .build();
        var proposal = new Proposal(
                terms,
                new Stock(List.of(), List.of(onOrder), 0),
                new Forecast(MONDAY, Collections.nCopies(7, 10.0), Collections.nCopies(7, 3.0)),
                null);
        return new Notice(
                name,
                name,
                MONDAY,
                new Offer(proposal, product, ZoneOffset.UTC, CUT_OFF, false, expected, List.of()),
                false,
                0,
                null);
    }

    private void take(SupplierInput input) {
        SupplierStep.Result result = SupplierStep.take(state, input, now);
        state = result.state();
        tickAt = result.tickAt();
        outputs.addAll(result.outputs());
        for (SupplierOutput output : result.outputs()) {
            if (output instanceof SupplierOutput.Changed(Sheet sheet)) {
                sheets.put(sheet.id(), sheet);
            } else if (output instanceof SupplierOutput.Allotted(String site, Share share)) {
                shares.put(site, share);
            }
        }
    }

    private void notice(Notice... notices) {
        take(new SupplierInput.Noticed(List.of(notices)));
    }

    private <O> List<O> all(Class<O> type) {
        return outputs.stream().filter(type::isInstance).map(type::cast).toList();
    }

    private Purchase answer() {
        SupplierOutput.PlanWanted wanted = all(SupplierOutput.PlanWanted.class).getLast();
        Purchase plan = JointPlanner.plan(wanted.proposals(), Chooser.QUICK);
        take(new SupplierInput.Planned(wanted.date(), wanted.number(), plan, null));
        return plan;
    }

    private Purchase openDairy() {
        notice(
                offer(DAIRY, "Soho", "milk", 10, 0),
                offer(DAIRY, "Soho", "cream", 10, 0),
                offer(DAIRY, "Soho", "curd", 10, 0));
        return answer();
    }

    private Sheet sheet(String location) {
        return sheets.values().stream()
                .filter(each -> each.location().equals(location) && each.date().equals(MONDAY))
                .findFirst()
                .orElseThrow();
    }

    private SupplierOutput.Done edit(String location, String item, @Nullable Double amount) {
        take(new SupplierInput.Edited(sheet(location).id(), item, amount, new UUID(1, outputs.size()), "Ann", ""));
        return all(SupplierOutput.Done.class).getLast();
    }

    private void accept(String location) {
        take(new SupplierInput.Accepted(
                sheet(location).id(), sheet(location).version(), new UUID(2, outputs.size()), "Ann"));
    }

    private void tickAt(Instant time) {
        now = time;
        take(new SupplierInput.Tick());
    }

    private double fees() {
        return shares.values().stream()
                .mapToDouble(share -> share.proposed().fee())
                .sum();
    }

    @Test
    void aDraftIsCommittedAtItsCutOffAndPlacedOnce() {
        openDairy();
        assertThat(tickAt).isEqualTo(CUT_OFF);
        tickAt(CUT_OFF.minusMillis(1));
        assertThat(all(SupplierOutput.Placed.class)).isEmpty();
        tickAt(CUT_OFF);
        Sheet committed = sheet("Soho");
        assertThat(committed.value()).isGreaterThanOrEqualTo(90);
        assertThat(committed.warnings()).isEmpty();
        assertThat(shares.values()).hasSize(3).allMatch(Share::committed);
        assertThat(fees()).isEqualTo(7);

        notice(offer(DAIRY, "Soho", "milk", 90, 0));
        answer();
        assertThat(sheet("Soho").version()).isEqualTo(committed.version());
        assertThat(sheet("Soho").warnings())
                .singleElement()
                .asString()
                .startsWith("The facts have changed since it was committed.");
        assertThat(all(SupplierOutput.Placed.class)).hasSize(1);
    }

    @Test
    void anEditCostsWhatTheCurvesSayOutlastsANewPlanAndIsUndone() {
        PurchaseOrder planned = openDairy().orders().getFirst();
        long version = sheet("Soho").version();
        SupplierOutput.Done done = edit("Soho", "milk", 5.0);
        assertThat(done.moved()).isNotEmpty().allMatch(move -> move.after() > move.before());
        assertThat(done.order().value()).isGreaterThanOrEqualTo(90);
        assertThat(done.costChange())
                .isPositive()
                .isCloseTo(
                        planned.lines().stream()
                                .mapToDouble(line -> line.curve()
                                                .cost(Objects.requireNonNull(shares.get(line.item()))
                                                        .quantity())
                                        - line.curve().cost(line.quantity()))
                                .sum(),
                        within(1e-6));
        assertThat(all(SupplierOutput.PlanWanted.class)).hasSize(1);

        assertThat(edit("Soho", "milk", null).costChange()).isEqualTo(-done.costChange());
        assertThat(sheet("Soho").version()).isEqualTo(version);

        edit("Soho", "milk", 5.0);
        notice(offer(DAIRY, "Soho", "milk", 0, 0));
        answer();
        assertThat(sheet("Soho").lines().getLast())
                .matches(line -> line.edited() && line.amount() == 5 && line.proposed() > 5);
    }

    @Test
    void anAmendmentMovesNoOtherLineAndKeepsTheFeeWhole() {
        openDairy();
        accept("Soho");
        assertThat(edit("Soho", "milk", 0.0).moved()).isEmpty();
        assertThat(all(SupplierOutput.Doubt.class))
                .extracting(SupplierOutput.Doubt::text)
                .anyMatch(text -> text.contains("below the minimum of 90"))
                .anyMatch(text -> text.contains("amends it"));
        assertThat(all(SupplierOutput.Placed.class))
                .extracting(SupplierOutput.Placed::revision)
                .containsExactly(1, 2);
        assertThat(fees()).isEqualTo(7);
        edit("Soho", "cream", 0.0);
        edit("Soho", "curd", 0.0);
        assertThat(fees()).isZero();
    }

    @Test
    void anOrderThatHasChangedIsNotAccepted() {
        openDairy();
        Sheet shown = sheet("Soho");
        edit("Soho", "milk", 40.0);
        assertThatThrownBy(() -> take(new SupplierInput.Accepted(shown.id(), shown.version(), new UUID(0, 1), "Bo")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("since it was shown");
    }

    @Test
    void proposalsThatComeDuringAPlanMakeItStaleAndCauseOneMore() {
        notice(offer(DAIRY, "Soho", "milk", 10, 0));
        IntStream.range(0, 5).forEach(i -> notice(offer(DAIRY, "Soho", "item " + i, 10, 0)));
        answer();
        assertThat(shares).isEmpty();
        assertThat(sheet("Soho").awaitsPlan()).isTrue();
        answer();
        assertThat(shares).hasSize(6);
        assertThat(all(SupplierOutput.PlanWanted.class)).hasSize(2);
    }

    @Test
    void withoutTheOptimiserTheCutOffStillKeepsTheTerms() {
        openDairy();
        now = CUT_OFF.minusSeconds(1);
        notice(offer(DAIRY, "Soho", "milk", 25, 0));
        tickAt(CUT_OFF);
        Sheet committed = sheet("Soho");
        assertThat(committed.committed()).isTrue();
        assertThat(committed.value()).isGreaterThanOrEqualTo(90);
        assertThat(committed.warnings()).singleElement().asString().contains("optimiser had not answered");
        answer();
        assertThat(sheet("Soho")).isEqualTo(committed);
    }

    @Test
    void aDayThatNoItemReachesIsCommittedByTheClock() {
        openDairy();
        Instant next = CUT_OFF.plus(Duration.ofDays(1));
        while (tickAt != null && !tickAt.isAfter(next)) {
            tickAt(tickAt);
        }
        assertThat(sheets.values())
                .filteredOn(sheet -> sheet.date().isAfter(MONDAY))
                .singleElement()
                .matches(sheet -> sheet.committed() && sheet.cutOff().equals(next))
                .extracting(sheet -> sheet.warnings().getFirst())
                .asString()
                .contains("The stock of cream, curd, milk is estimated");
    }

    @Test
    void anAcceptedLocationKeepsItsPartOfASharedCapacity() {
        notice(offer(OVEN, "Kew", "bun", 10, 0), offer(OVEN, "Soho", "bun", 10, 0));
        answer();
        assertThat(edit("Kew", "bun", 26.0).moved())
                .singleElement()
                .matches(move -> move.item().equals("Soho/bun") && move.after() <= 4);
        accept("Kew");
        edit("Soho", "bun", 20.0);
        assertThat(sheet("Kew").load()).isEqualTo(26);
        assertThat(sheet("Soho").warnings()).containsExactly("The load is 46, above the capacity of 30.");
        edit("Soho", "bun", null);
        assertThat(sheet("Soho").totalLoad()).isLessThanOrEqualTo(30);
    }

    @Test
    void aReplayWaitsForEveryItemAndThenGivesEachThePlansAllotment() {
        state = SupplierState.start(false);
        notice(offer(DAIRY, "Soho", "milk", 10, 3), offer(DAIRY, "Soho", "cream", 3, 3));
        assertThat(outputs).isEmpty();
        assertThat(state.awaited()).isEqualTo(1);
        notice(offer(DAIRY, "Soho", "curd", 0, 3));
        Map<String, Allotment> planned = answer().allotments();
        assertThat(shares)
                .hasSize(3)
                .allSatisfy((item, share) -> assertThat(share.proposed()).isEqualTo(planned.get(item)));
        assertThat(state.days()).isEmpty();
    }

    @Test
    void aPlanThatFailsStopsEveryItemOfAReplay() {
        state = SupplierState.start(false);
        notice(offer(DAIRY, "Soho", "milk", 10, 2), offer(DAIRY, "Soho", "cream", 3, 2));
        take(new SupplierInput.Planned(
                MONDAY, all(SupplierOutput.PlanWanted.class).getLast().number(), null, "too large"));
        assertThat(all(SupplierOutput.Failed.class))
                .extracting(SupplierOutput.Failed::reason)
                .containsExactly("too large", "too large");
    }
}
