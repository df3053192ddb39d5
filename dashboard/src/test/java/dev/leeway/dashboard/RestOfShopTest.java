package dev.leeway.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.dashboard.ItemRegistration.Existing;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.internal.Listed;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.inventory.forecast.Ahead;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RestOfShopTest {
    private static final String DAIRY =
            "costs: {unit: 1}\nsupplier: dairy\nsuppliers: {dairy: {fee: %d, minimumValue: 50}}\n";
    private static final List<Listed> LIVE =
            items(DAIRY.formatted(5) + "items: {milk: {}, cream: {}}\nrecipes: {latte: {milk: 0.2}}");

    private final List<String> warnings = new ArrayList<>();

    @Test
    void aNameThatIsNearlyALiveSuppliersIsWarnedOf() {
        register("name: quark\nsupplier: mill", Existing.MERGE);
        register("name: quark\nsupplier: diary", Existing.MERGE);

        assertThat(warnings).singleElement().asString().contains("'diary' is a new supplier", "If you mean 'dairy'");
    }

    @Test
    void aNewItemTakesItsLiveSuppliersTermsAndNeedNotReachTheMinimumAlone() {
        List<Listed> settled = register("name: quark\nsupplier: Dairy\nmaxOrder: 3\ncosts: {unit: 1}", Existing.MERGE);

        assertThat(settled.getFirst().item().supplier())
                .isEqualTo(LIVE.getFirst().item().supplier());
    }

    @Test
    void aSuppliersTermsChangeForAllItsItemsOrForNone() {
        String dearer = DAIRY.formatted(9);

        assertThat(register(dearer + "items: {milk: {}, cream: {}}", Existing.MERGE))
                .hasSize(2);
        assertThatThrownBy(() -> register(dearer + "items: {milk: {}}", Existing.MERGE))
                .hasMessageContainingAll(
                        "supplier dairy", "fee 9", "Kew/cream would keep dairy (fee 5", "all its live items");
        assertThatThrownBy(() -> register(dearer + "items: {quark: {}, milk: {}, cream: {}}", Existing.KEEP))
                .hasMessageContaining("Change the items that are live too");
    }

    @Test
    void anItemMustFitTheSuppliersOtherLiveItems() {
        assertThatThrownBy(() -> register("name: quark\nsupplier: dairy\nleadTime: 2", Existing.MERGE))
                .hasMessageContainingAll("leadTime is 2 for Kew/quark", "Kew/milk");
    }

    @Test
    void aLiveItemCannotBecomeADishUntilItIsRetired() {
        assertThatThrownBy(() -> register("recipes: {cream: {fat: 0.3}}", Existing.MERGE))
                .hasMessageContainingAll("cream at Kew", "Retire it first");
    }

    private List<Listed> register(String yaml, Existing existing) {
        return new RestOfShop(items(yaml), LIVE, existing).settled(file(yaml).suppliers(), warnings::add);
    }

    private static List<Listed> items(String yaml) {
        return file(yaml).placed("Kew").stream()
                .map(each -> new Listed("Kew", each.item(), each.terms(), List.of(), Ahead.NOTHING, null))
                .toList();
    }

    private static ItemFile file(String yaml) {
        return ItemFile.read(Source.upload("item.yaml", yaml.getBytes(StandardCharsets.UTF_8)), ReadOptions.DEFAULT)
                .value();
    }
}
