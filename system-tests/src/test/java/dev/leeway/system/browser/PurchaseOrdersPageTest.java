package dev.leeway.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Media;
import dev.leeway.core.Decimals;
import dev.leeway.events.Role;
import dev.leeway.system.Http;
import dev.leeway.system.RunningStack;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The day of a planner whose shops have suppliers. */
class PurchaseOrdersPageTest extends ChainPageTest {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d ", Locale.ENGLISH);

    @Test
    void ordersOpensOnThePurchaseOrdersAndOverlooksNoItem() {
        goLive();
        go("orders");
        assertThat(page).hasURL(Pattern.compile("by=supplier$"));
        page.getByLabel("Search purchase orders").fill(tag);
        page.waitForURL(url -> url.contains("search="));
        Locator milk = row(card(dairy), north);
        assertThat(milk)
                .containsText(inOrder(
                        "Draft",
                        "11:00",
                        "min left",
                        money(order(dairy, north).path("value").asDouble()),
                        "minimum €40.00",
                        "€5.00"));
        assertThat(row(card(oven), south)).containsText("80 of 80, shared");
        assertThat(card("Nothing to order"))
                .containsText(
                        inOrder("butcher-" + tag, "Not an order day", "planned for " + DAY.format(today.plusDays(1))));
        assertThat(main()).containsText("without a supplier are on no purchase order");
        button(main(), "Show them").click();
        assertThat(card("Without a supplier")).isInViewport();
        assertThat(card("Without a supplier")).not().containsText(Pattern.compile("(milk|bun)\\s+" + north));
        assertFitsAPhone();

        setLine(dairy, north, "milk", 60);
        assertThat(milk)
                .containsText(
                        money(60 + 10 * line(dairy, north, "ham").path("amount").asDouble()));

        link(main(), "Items").click();
        page.getByLabel("Search items").fill(tag);
        assertThat(card("Order list").locator("tbody tr")).hasCount(12);
        button(card("Order list"), "Accept 2 without exceptions").click();
        confirm("Accept them");
        assertThat(row(card("Order list"), "Accepted")).containsText(new String[] {"olives", "olives"});
        link(card("Order list"), "Purchase order of milk at " + north).click();
        assertThat(main().locator("h1")).containsText(dairy + " for " + north);
        assertThat(row(card("Lines"), "milk")).containsText(inOrder("4711", "10 × 6", "60", "€60.00", "Edited"));

        signIn(Role.VIEWER.token(stack.token()));
        openOrders();
        open(dairy, north);
        assertThat(main().locator("button:visible")).hasCount(0);
        for (String view : List.of("orders?by=supplier", "orders/deliveries", "orders/suppliers")) {
            go(view);
            assertThat(main().locator(".tabs")).isVisible();
            assertThat(main().locator("table button, .primary")).hasCount(0);
        }
    }

    @Test
    void anEditShowsWhatFollowsBeforeItIsKeptAndCanBeUndone() {
        goLive();
        open(oven, north);
        int buns = line(oven, north, "bun").path("amount").asInt();
        button(card("Lines"), "Edit bun").press("Enter");
        Locator amount = field("Amount to order (units)");
        Locator outcome = dialog().getByRole(AriaRole.STATUS);
        assertThat(amount).isFocused();
        amount.fill("400");
        assertThat(outcome).containsText("above the capacity of 80");
        amount.fill("40.5");
        assertThat(outcome).containsText("Give 40 or 41");
        amount.fill("40");
        JsonNode tried = api.post(
                        "live/purchase-orders/" + order(oven, north).path("id").asText() + "/lines?check=true",
                        Map.of("item", "bun", "amount", 40))
                .ok();
        assertThat(outcome)
                .containsText(
                        "expected to cost " + money(tried.path("costChange").asDouble()) + " more");
        assertThat(tried.path("moved")).isNotEmpty();
        assertThat(outcome.locator("li")).hasCount(tried.path("moved").size());
        assertThat(line(oven, north, "bun").path("amount").asInt()).isEqualTo(buns);
        assertFitsAPhone();
        field("Reason").fill("A <b>school</b> trip");
        confirm("Keep");
        Locator bun = row(card("Lines"), "Edited");
        assertThat(bun).containsText(inOrder("bun", "40", "A <b>school</b> trip"));
        assertThat(figure("Load"))
                .containsText("All locations: " + tried.at("/order/totalLoad").asInt() + " of 80");
        assertThat(button(card("Lines"), "Edit bun")).isFocused();
        assertFitsAPhone();

        button(bun, "Undo the edit of bun").click();
        assertThat(bun).hasCount(0);
        assertThat(card("Lines").locator(".quantity").first()).hasText(Integer.toString(buns));
    }

    @Test
    void aStaleOrderIsRefusedAndOneInDoubtIsHeldBack() {
        goLive();
        open(dairy, north);
        stopFollowing();
        assertThat(card("Lines")).isVisible();
        setLine(dairy, north, "milk", 60);
        awaitPlans();
        button(main(), "Accept").click();
        assertThat(toasts()).containsText("since it was shown");
        assertThat(row(card("Lines"), "milk").locator(".quantity")).hasText("60");
        button(toasts(), "Dismiss").click();
        button(main(), "Accept").click();
        assertThat(card("Status")).containsText("Accepted by planner");
        button(main(), "Reopen").click();
        assertThat(dialog()).containsText("tell them to wait");
        button(dialog(), "Go on").click();
        assertThat(card("Status")).containsText("Draft");
        assertThat(order(dairy, north).path("status").asText()).isEqualTo("DRAFT");

        page.unrouteAll();
        setLine(dairy, south, "milk", 6);
        setLine(dairy, south, "ham", 0.5);
        awaitPlans();
        openOrders();
        assertThat(row(card(dairy), south)).containsText(inOrder("Needs review", "below the minimum of 40"));
        button(main(), "Accept 3 that need no review").click();
        confirm("Accept them");
        assertThat(figure("Drafts")).containsText(inOrder("1 of 4", "3 accepted"));
        main().getByLabel("Only those to review").check();
        assertThat(main().locator(".purchases tbody tr")).hasCount(1);
        assertFitsAPhone();
        link(card(dairy), "Review " + dairy + " for " + south).click();
        button(card("Lines"), "Undo the edit of milk").click();
        assertThat(main()).not().containsText("below the minimum");
    }

    @Test
    void aSupplierGetsItsSheetAndTheKitchenItsTotals() {
        goLive();
        setLine(dairy, north, "milk", 48);
        setLine(dairy, north, "ham", 1.3);
        setLine(oven, north, "bun", 21);
        setLine(oven, south, "bun", 22);
        awaitPlans();
        assertThat(row(card(dairy), north)).containsText("€61.00");
        button(card(dairy), "Accept " + dairy + " for " + north).click();
        assertThat(row(card(dairy), north)).containsText("Accepted");
        card(dairy).locator("summary").click();
        assertThat(page.waitForDownload(() -> button(card(dairy), "CSV file").click())
                        .path())
                .content()
                .contains(",4711,milk,8,6,48,", ",H-20,ham,")
                .doesNotContain("bun");

        link(card(dairy), "Print the sheet for " + dairy).click();
        Locator deliveries = main().locator(".sheet section");
        assertThat(deliveries).hasCount(2);
        assertFitsAPhone();
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(deliveries.first()).containsText(inOrder(north, "H-20", "1.3.kg", "4711", "8 × 6", "48", "€61.00"));
        assertThat(deliveries.first()).not().containsText("Draft");
        assertThat(deliveries.last()).containsText(inOrder(south, "Draft"));
        assertThat(page.locator("body").innerText())
                .startsWith("Purchase order to " + dairy)
                .doesNotContain("orecast", "Changed on");
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));

        go("orders/totals");
        main().getByLabel("Supplier").selectOption(oven);
        assertThat(main().locator(".totals")).hasCount(1);
        assertThat(main()).containsText("With 2 drafts");
        assertThat(row(main(), "bun")).containsText(inOrder("43", north + " 21", south + " 22"));
        assertThat(page.waitForDownload(() -> choose("Export", "CSV file")).path())
                .content()
                .contains(",bun,43,,21,22");
        assertFitsAPhone();

        go("orders/past-purchases?search=" + dairy);
        assertThat(row(main(), north)).containsText(inOrder("Accepted", "€5.00", "€61.00"));
        assertFitsAPhone();
    }

    @Test
    void aDeliveryIsReceivedInOneGoAndPutRight() {
        goLive();
        setLine(dairy, north, "milk", 48);
        setLine(dairy, north, "ham", 1.3);
        awaitPlans();
        assertThat(row(card(dairy), north)).containsText("€61.00");
        button(card(dairy), "Accept " + dairy + " for " + north).click();
        assertThat(row(card(dairy), north)).containsText("Accepted");
        go("orders/deliveries?search=" + tag);
        button(card("Deliveries"), "Receive " + dairy + " for " + north).click();
        assertThat(field("Arrived of ham")).hasValue("1.3");
        field("Arrived of ham").fill("9");
        confirmInVain("Receive", "9 kg delivered");
        field("Arrived of ham").fill("0.9");
        field("Rest follows of ham").check();
        field("Life left of milk").fill("1");
        assertFitsAPhone();
        confirm("Receive");
        assertThat(row(card("Deliveries"), north)).containsText("Received");
        assertFitsAPhone();

        button(card("Deliveries"), "Correct " + dairy + " for " + north).click();
        assertThat(field("Rest follows of ham")).isChecked();
        field("Arrived of milk").fill("42");
        confirm("Correct");
        link(card("Deliveries"), dairy + " for " + north).click();
        assertThat(row(card("Lines"), "H-20")).containsText(inOrder("1.3.kg", "0.9.kg", "rest follows"));
        assertThat(row(card("Lines"), "4711")).containsText(inOrder("48", "42", "short, life 1 of 3"));
        link(card("Lines"), "milk").click();
        assertThat(main()).containsText("Reduce 42 units to €0.60 today");
        assertThat(card("Order")).containsText("from " + dairy);
        link(card("Order"), "Purchase order").click();
        assertThat(card("Status")).containsText("Received");
    }

    @Test
    void aSuppliersTermsAreRefusedByNameAndThenChanged() {
        goLive();
        link(main(), "Suppliers").click();
        assertThat(row(card("Suppliers"), dairy)).containsText(inOrder("11:00", "€5.00", "€40.00"));
        assertFitsAPhone();
        button(card("Suppliers"), "Change " + dairy).click();
        field("Fee (€)").fill("7.5");
        field("Closed on").fill("25 December");
        confirmInVain("Change", "“25” is not a date");
        field("Closed on").fill(today.plusDays(9).toString());
        field("Capacity").fill("2");
        confirmInVain("Change", dairy);
        assertThat(dialog().locator("footer .notice")).containsText("capacity");
        field("Capacity").fill("");
        assertFitsAPhone();
        confirmInVain("Change", "fee");
        confirm("Change anyway");
        assertThat(row(card("Suppliers"), dairy))
                .containsText(inOrder("Closed on " + DAY.format(today.plusDays(9)), "€7.50"));
        openOrders();
        assertThat(row(card(dairy), north)).containsText("€7.50");
    }

    @Test
    void goodsByWeightAreShownAndTypedInTheirUnit() {
        goLive();
        String olives = "olives?location=" + Http.encode(north);
        go("orders/item?name=" + olives.replace('?', '&'));
        button(card("Order"), "Override").click();
        assertThat(dialog()).containsText("steps of 0.25");
        field("Amount to order (kg)").fill("2.75");
        field("Reason").fill("A buffet");
        confirm("Override");
        assertThat(card("Order").locator(".amount")).hasText("2.75 kg");
        assertThat(api.get("timelines/live/items/" + olives)
                        .at("/order/quantity")
                        .asInt())
                .isEqualTo(11);

        choose("Report", "Delivery");
        field("Amount that arrived (kg)").fill("2.6");
        field("Life left (days)").fill("2");
        confirm("Report");
        assertThat(figure("Delivered today")).containsText("2.6 kg");
        assertThat(card("Stock by age")).containsText(inOrder("2 days left", "2.6 kg"));
        choose("Manage", "Compare methods");
        confirm("Run the comparison");
        assertThat(figure("Order now")).containsText("kg");
        String study = page.url().replaceFirst(".*id=", "");
        int steps = api.get("studies/" + study)
                .at("/result/entries")
                .valueStream()
                .filter(entry -> entry.path("method").asText().equals("PAR"))
                .findFirst()
                .orElseThrow()
                .at("/advice/orderNow")
                .asInt();
        assertThat(figure("Order now")).containsText("against " + Decimals.plain(steps * 0.25) + " by par");
        go("orders?search=" + Http.encode(north));
        assertThat(row(card("Order list"), "olives").locator(".quantity")).hasText("2.75 kg");
        go("orders/past?search=" + Http.encode(north));
        assertThat(row(main(), "olives").locator("td").last()).containsText("2.75 kg");
    }

    @Test
    void aReplayHasItsPurchaseOrdersAndNoControls() {
        Map<String, Object> form = files();
        form.put("from", today.minusDays(4));
        String timeline =
                api.form("replays/orders", form).ok().at("/timelines/0").asText();
        RunningStack.eventually(() -> assertThat(
                        api.get("timelines/" + timeline).at("/standing/phase").asText())
                .isEqualTo("FINISHED"));
        signIn(stack.token());
        go("orders?timeline=" + timeline);
        assertThat(row(card(oven), north)).containsText("Committed");
        link(main(), "Past orders").click();
        assertThat(row(main(), oven + " for " + north)).hasCount(4);
        assertThat(main().locator("tbody tr").first()).containsText(DAY.format(today.minusDays(1)));
        link(main(), oven + " for " + north).last().click();
        assertThat(row(card("Lines"), "croissant")).isVisible();
        assertThat(main().locator("button:visible")).hasCount(0);
        link(main(), "Print").click();
        assertThat(main().locator(".sheet")).containsText("Replay: not an order");
        api.send("DELETE", "timelines/" + timeline, null).ok();
    }

    /** A dot in a part stands for any character, such as the fixed space before a unit. */
    private static Pattern inOrder(String... parts) {
        return Pattern.compile(String.join(".*", parts), Pattern.DOTALL);
    }
}
