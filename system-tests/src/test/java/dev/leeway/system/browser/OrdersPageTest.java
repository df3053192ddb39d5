package dev.leeway.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.leeway.system.Http;
import dev.leeway.system.RunningStack;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** A planner's day. */
class OrdersPageTest extends ItemPageTest {
    @Test
    void aShortDeliveryRaisesTheNextOrder() {
        register();
        closeDay();
        assertThat(figure("Due today")).containsText("100 units");
        assertOrder(0);

        choose("Report", "Sales");
        field("Units sold").fill("30");
        confirm("Report");
        assertThat(figure("Sold so far")).containsText("30 units");
        choose("Report", "Delivery");
        field("Units that arrived").fill("75");
        confirm("Report");
        assertThat(card("Order")).containsText("Short delivery");
        // The 25 that never came, and a day later the 30 that were sold.
        assertOrder(25);
        closeDay();
        assertOrder(30);
        button(card("Order"), "Accept").click();
        assertThat(card("Order").locator(".review")).containsText("Accepted by planner");
        assertThat(figure("On hand")).containsText("45 units");
        assertThat(card("Reports")).containsText("Delivery of 75 units");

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
    void findsOverridesAndExportsAnOrderByKeyboard() throws IOException {
        register();
        choose("Manage", "Change the terms");
        field("Settings file")
                .setInputFiles(file("item.yaml", TERMS.formatted(80).replace("shelfLife: 9", "shelfLife: 5")));
        confirmAfter("Change", "Shelf life (days): from 9 to 5");
        assertThat(card("Terms")).containsText("5 days");
        choose("Manage", "Change the terms");
        assertThat(field("Shelf life (days)")).hasValue("5");
        field("Losing a sale (€)").fill("4.25");
        confirmAfter("Change", "Losing a sale: from 3 to 4.25");
        assertThat(card("Terms")).containsText("€4.25");
        assertThat(api.get("timelines/live/items/" + Http.encode(item))
                        .at("/terms/parLevel")
                        .asInt())
                .isEqualTo(80);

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
        var workbook = page.waitForDownload(() -> choose("Export", "Excel workbook"));
        assertThat(workbook.suggestedFilename()).endsWith(".xlsx");
        assertThat(sheetsOf(workbook.path())).contains("Ana (planner)", "<v>120");
        row.locator("a").click();
        assertThat(card("Order")).containsText("A <b>fair</b> in town");
        assertThat(main().locator("img, q b")).hasCount(0);
        retire();
    }

    @Test
    void aRefusedTermIsPutRightInItsFormAndAnEmptiedOneIsCleared() throws IOException {
        register();
        choose("Manage", "Change the terms");
        dialog().getByText("Packs, days, service and more").click();
        assertThat(field("Par level")).hasValue("100");
        field("Units in a pack").fill("6");
        field("Largest order").fill("4");
        confirmInVain("Change", "Largest order: No whole number of packs of 6");
        field("Largest order").fill("");
        field("Par level").fill("");
        field("Which units sell first").selectOption("lifo");
        confirmAfter("Change", "Par level: from 100 to the best level");

        var terms = api.get("timelines/live/items/" + Http.encode(item)).path("terms");
        assertThat(terms.at("/terms/packSize").asInt()).isEqualTo(6);
        assertThat(terms.path("issuing").asText()).isEqualTo("LIFO");
        assertThat(terms.path("parLevel").isNull()).isTrue();
        retire();
    }

    @Test
    void typedTermsGoLiveAndOnlyTheOrdersOnShowAreAccepted() {
        String shop = RunningStack.fresh("shop");
        signIn(stack.token());
        button(main(), "Register items").click();
        Map.of(
                        "Shelf life (days)",
                        "9",
                        "Lead time (days)",
                        "0",
                        "Buying a unit (€)",
                        "1.5",
                        "Keeping a unit overnight (€)",
                        "0.2",
                        "Losing a sale (€)",
                        "3",
                        "Location",
                        shop)
                .forEach((label, text) -> field(label).fill(text));
        confirmInVain("Register", "There is no item yet");
        field("Sales file").setInputFiles(history("bap", "bun", "cob", "roll"));
        field("First day to order for").fill(first.toString());
        field("Method").selectOption("par");
        field("Wait for late sales (minutes)").fill("4320");
        confirmAfter("Register", "starts with an empty shelf");
        go("orders?by=item&search=" + shop);
        Locator list = card("Order list");
        assertThat(button(list, "Accept 4 without exceptions")).isVisible();
        assertThat(api.get("timelines/live/items/bap?location=" + shop)
                        .at("/terms/costs/unit")
                        .asDouble())
                .isEqualTo(1.5);

        stopFollowing();
        assertThat(button(list, "Accept 4 without exceptions")).isVisible();
        overrideElsewhere(shop, "bap");
        button(list, "Accept bap at " + shop).click();
        assertThat(toasts()).containsText(Pattern.compile("The order for .*bap has changed from \\d+ to 777"));
        assertThat(row(list, "bap").locator(".quantity")).hasText("777");

        button(list, "Accept 3 without exceptions").click();
        overrideElsewhere(shop, "bun");
        confirm("Accept them");
        assertThat(toasts()).containsText("Accepted 2 of 3 orders");
        assertThat(list.locator(".badge")).hasText(new String[] {"Overridden", "Overridden", "Accepted", "Accepted"});
        List.of("bap", "bun", "cob", "roll")
                .forEach(name -> api.send("DELETE", "live/items/" + name + "?location=" + shop, null)
                        .ok());
    }

    private void overrideElsewhere(String shop, String name) {
        api.post(
                        "live/items/" + name + "/review?location=" + shop,
                        Map.of("date", first, "quantity", 777, "reason", "a fair"))
                .ok();
    }

    private static String sheetsOf(Path workbook) throws IOException {
        var text = new StringBuilder();
        try (var parts = new ZipFile(workbook.toFile())) {
            for (var part : parts.stream().toList()) {
                text.append(new String(parts.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return text.toString();
    }
}
