package dev.leeway.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.leeway.inventory.internal.Words;
import dev.leeway.system.Http;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A planner's mistakes, and putting them right. */
class CorrectionsPageTest extends ItemPageTest {
    @Test
    void aMistypedDeliveryIsQuestionedCorrectedAndWithdrawn() {
        register();
        closeDay();
        choose("Report", "Delivery");
        field("Units that arrived").fill("800");
        confirmAfter("Report", "That makes 800 units delivered");
        assertThat(figure("Delivered today")).containsText("800 units");

        button(card("Reports"), "Correct Delivery of 800 units on " + Words.day(first.plusDays(1)))
                .click();
        field("Units that arrived").fill("80");
        field("Reason").fill("a zero too many");
        confirm("Correct");
        assertOrder(20);
        assertThat(card("Stock by age")).containsText("80 units");
        assertThat(card("Record")).containsText("a zero too many");

        button(card("Reports"), "Withdraw Delivery of 80 units on " + Words.day(first.plusDays(1)))
                .click();
        confirm("Withdraw");
        assertOrder(0);

        choose("Report", "Sales");
        field("Units sold").fill("5");
        field("Day").fill(first.minusDays(1).toString());
        confirmInVain("Report", "is too late");
        button(dialog(), "Cancel").click();
        retire();
    }

    @Test
    void aCountOnAPhoneFlagsAnAcceptedOrder() {
        register();
        page.setViewportSize(390, 760);
        button(card("Order"), "Accept").click();
        assertThat(card("Order")).containsText("Accepted");

        go("orders/count?search=" + Http.encode(item));
        page.getByLabel("Units of " + item).fill("60");
        button(main(), "Save").click();
        assertThat(main()).containsText("Counted 60");
        assertFitsThePhone(button(main(), "Save"));

        go("orders?by=item&search=" + Http.encode(item));
        assertThat(card("Order list")).containsText("Facts have changed");
        assertFitsThePhone(card("Order list").locator(".quantity"));
        assertFitsThePhone(button(main(), "Override " + item));

        card("Order list").locator("a.name").click();
        assertOrder(100);
        button(card("Order"), "Order 40 instead").click();
        field("Reason").fill("counted");
        confirm("Override");
        assertOrder(40);
        assertThat(card("Order")).not().containsText("Facts have changed");
        retire();
    }

    @Test
    void aStaleFormIsRefusedAndARetiredItemComesBack() {
        register();
        choose("Manage", "Change the terms");
        field("Shelf life (days)").fill("4");
        api.form("live/items", Map.of("name", item, "unitCost", 2)).ok();
        confirmInVain("Change", "Somebody has changed");
        button(dialog(), "Cancel").click();
        assertThat(card("Terms")).containsText("€2.00");
        assertOrder(100);

        choose("Manage", "Retire");
        confirmAfter("Retire", "The draft order of 100 units");
        button(main(), "Bring it back").click();
        field("Units on hand this morning").fill("0");
        confirmAfter("Bring it back", "starts again with 0 units");
        assertOrder(100);
        assertThat(card("Terms")).containsText("€2.00");
        retire();
    }

    private void assertFitsThePhone(Locator control) {
        var box = control.boundingBox();
        assertThat(box.x + box.width).isBetween(1.0, 390.0);
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(390);
    }
}
