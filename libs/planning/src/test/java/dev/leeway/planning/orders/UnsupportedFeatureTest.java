package dev.leeway.planning.orders;

import static dev.leeway.planning.orders.RandomItems.MONDAY;
import static dev.leeway.planning.orders.RandomItems.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.leeway.core.BadInputException;
import dev.leeway.core.internal.Features;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.Service;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Problem;
import dev.leeway.inventory.internal.ItemFeatures;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Plans as if lifo were a new feature, which only the reference knows. */
class UnsupportedFeatureTest {
    private static final ItemFeatures WITHOUT_LIFO = lacking("Issuing: LIFO");
    private static final Item ITEM = Item.named("bun")
            .shelfLife(3)
            .leadTime(1)
            .issuing(Issuing.LIFO)
            .costs(new Costs(0, 1, 0.1, 0.5, 4))
            .demand(Collections.nCopies(4, Demand.empirical(1, 2, 2, 1)))
            .build();

    static ItemFeatures lacking(String parts) {
        Features rest = ItemFeatures.SUPPORTED.shelf().without(parts);
        return new ItemFeatures(rest, rest, rest, rest);
    }

    @Test
    void autoFallsBackOnlyForAnItemThatUsesTheFeature() {
        Item promised = ITEM.toBuilder()
                .service(new Service(Service.Measure.IN_STOCK, 0.8))
                .build();

        assertThat(solve(ITEM, Method.AUTO, ItemFeatures.SUPPORTED).method()).isEqualTo(Method.EXACT);
        assertThat(solve(ITEM.toBuilder().issuing(Issuing.FIFO).build(), Method.AUTO, WITHOUT_LIFO)
                        .method())
                .isEqualTo(Method.EXACT);
        assertThat(solve(ITEM, Method.AUTO, WITHOUT_LIFO).method()).isEqualTo(Method.LOOKAHEAD);
        assertThat(solve(promised, Method.AUTO, WITHOUT_LIFO).method()).isEqualTo(Method.PAR);
    }

    @ParameterizedTest
    @EnumSource(names = {"LOOKAHEAD", "PAR"})
    void theseMethodsPlanOnTheReferenceAsTheyDoOnTheFastForms(Method method) {
        assertThat(cost(solve(ITEM, method, WITHOUT_LIFO)))
                .isCloseTo(cost(solve(ITEM, method, ItemFeatures.SUPPORTED)), withinPercentage(1e-7));
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"AUTO", "LOOKAHEAD", "PAR"})
    void everyOtherMethodRefusesAndNamesTheFeature(Method method) {
        assertThatThrownBy(() -> solve(ITEM, method, WITHOUT_LIFO))
                .isInstanceOf(BadInputException.class)
                .hasMessage("bun: " + method.label() + " cannot plan with 'lifo'. Use --method auto.");
    }

    private static Solution solve(Item item, Method method, ItemFeatures features) {
        return new Solver(new Horizon(Problem.of(item, MONDAY), features), RUNNER).solve(method);
    }

    private static double cost(Solution solution) {
        return solution.evaluation().get().weighted().cost(ITEM.costs());
    }
}
