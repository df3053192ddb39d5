package dev.leeway.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.leeway.system.Http;
import dev.leeway.system.RunningStack;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A planner's day. Up to a par level of 100, each order can be worked out by hand. */
class OrdersPageTest extends PageTest {
    private static final String TERMS = """
            name: terms
            shelfLife: 9
            leadTime: 1
            parLevel: %d
            costs: {unit: 1, holding: 0.05, waste: 0.1, shortage: 3}
            """;

    private final LocalDate first = LocalDate.now(ZoneOffset.UTC).minusDays(2);
    private final String item = RunningStack.fresh("<img src=x> rye/50%");

    @Test
    void aShortDeliveryRaisesTheNextOrder() {
        register();
        assertOrder(100);
        closeDay();
        assertThat(figure("Due today")).containsText("100 units");
        assertOrder(0);

        choose("Report", "Sales");
        field("Units sold").fill("30");
        confirm("Report");
        choose("Report", "Delivery");
        field("Units that arrived").fill("75");
        confirm("Report");
        assertThat(card("Order")).containsText("Short delivery");
        closeDay();
        // The 30 that were sold, and the 25 that never came.
        assertOrder(55);
        assertThat(figure("On hand")).containsText("45 units");
        assertThat(card("Record")).containsText("Delivery of 75 units");

        choose("Report", "Stock count");
        field("Units on hand").fill("40");
        confirm("Report");
        assertThat(figure("On hand")).containsText("40 units");
        choose("Report", "Waste");
        field("Units thrown away").fill("3");
        confirm("Report");
        assertThat(figure("On hand")).containsText("37 units");
        retire();
    }

    @Test
    void findsOverridesAndExportsAnOrderByKeyboard() {
        register();
        assertOrder(100);
        choose("Manage", "Change the terms");
        field("Item file")
                .setInputFiles(file("item.yaml", TERMS.formatted(80).replace("shelfLife: 9", "shelfLife: 5")));
        confirm("Change");
        assertThat(card("Terms")).containsText("5 days");

        page.goBack();
        assertThat(page.getByLabel("Search items")).hasValue(item);
        Locator row = row(card("Order list"), item);
        button(row, "Override " + item).press("Enter");
        assertThat(field("Units to order")).isFocused();
        field("Units to order").fill("120");
        for (String answer : new String[] {"A <b>fair</b> in town", "Ana"}) {
            page.keyboard().press("Tab");
            page.keyboard().insertText(answer);
        }
        page.keyboard().press("Enter");
        assertThat(row).containsText("Overridden");
        assertThat(row.locator(".quantity")).hasText("120");
        assertThat(button(row, "Override " + item)).isFocused();

        assertThat(page.waitForDownload(() -> choose("Export", "CSV file")).path())
                .content()
                .containsPattern(item + "\\W+120,.*Ana \\(planner\\)\\W+A <b>fair</b> in town");
        row.locator("a").click();
        assertThat(card("Order")).containsText("A <b>fair</b> in town");
        assertThat(main().locator("img, q b")).hasCount(0);
        retire();
    }

    /** Registers the item two days back, with a grace so long that only the test closes its days, and opens it. */
    private void register() {
        String history = first.minusDays(28)
                .datesUntil(first)
                .map(date -> date + "," + item + "," + (27 + date.getDayOfWeek().getValue()))
                .collect(Collectors.joining("\n", "date,item,quantity\n", "\n"));
        signIn(stack.token());
        button(main(), "Register items").click();
        field("Sales file").setInputFiles(file("sales.csv", history));
        field("Item file").setInputFiles(file("item.yaml", TERMS.formatted(100)));
        field("First day to order for").fill(first.toString());
        field("Method").selectOption("par");
        field("Wait for late sales (minutes)").fill("4320");
        confirm("Register");
        page.getByLabel("Search items").fill(item);
        assertThat(card("Order list").locator("tbody tr")).hasCount(1);
        page.waitForURL(url -> url.contains("search="));
        row(card("Order list"), item).locator("a").click();
    }

    private void closeDay() {
        String today = main().locator(".heading p").innerText();
        choose("Manage", "Close the day now");
        confirm("Close the day");
        assertThat(main().locator(".heading p")).not().hasText(today);
    }

    private void assertOrder(int units) {
        assertThat(card("Order")).containsText("Method par, plan of");
        assertThat(card("Order").locator(".quantity")).hasText(Integer.toString(units));
    }

    private void retire() {
        choose("Manage", "Retire");
        confirm("Retire");
        assertThat(main()).containsText("This item is retired");
        assertThat(api.get("timelines/live/items/" + Http.encode(item))
                        .at("/standing/phase")
                        .asText())
                .isEqualTo("RETIRED");
    }
}
