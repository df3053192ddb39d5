package dev.leeway.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.leeway.system.RunningStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import dev.leeway.system.Http;
import dev.leeway.system.RunningStack;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What a planner knows ahead reaches the drafts, and an order in doubt is not accepted with the rest. */
class AheadPageTest extends ItemPageTest {
    private final String shop = RunningStack.fresh("shop");

    @Test
    void adjustsWithMistakesAndHoldsBackAnOrderInDoubt() {
        String sales = new String(history("bun", "rye").buffer, StandardCharsets.UTF_8) + first.minusDays(1)
                + ",newcomer,30\n";
        api.form(
                        "live/items",
                        Map.of(
                                "item",
                                new Http.Upload(
                                        "item.yaml", "shelfLife: 1\nleadTime: 0\ncosts: {unit: 1, shortage: 3}\n"),
                                "sales",
                                new Http.Upload("sales.csv", sales),
                                "location",
                                shop,
                                "from",
                                first,
                                "graceMinutes",
                                4320))
                .ok();
        signIn(stack.token());
        go("orders?by=item&search=" + shop);
        Locator list = card("Order list");
        assertThat(list.locator("tbody tr").first())
                .containsText(Pattern.compile("newcomer.*Needs review", Pattern.DOTALL));
        assertThat(list.locator(".doubts"))
                .hasText(item("newcomer").at("/order/decision/doubts/0").asText());

        choose("Days ahead", "Adjust");
        field("Change").fill("50");
        field("Why").fill(shop + " fair");
        confirmInVain("Adjust", "Change: '50' could be a factor or a percentage");
        field("Change").fill("+50%");
        field("Product").fill("bunn");
        confirmInVain("Adjust", "The closest is 'bun'");
        field("Product").fill("");
        confirmAfter("Adjust", "This is about 3 items");
        Locator adjustment = row(card("Adjustments"), shop + " fair");
        assertThat(adjustment).containsText("+50%");
        eventually(() -> assertThat(forecastOf("bun")).isBetween(40.0, 55.0));
        Locator acceptAll = button(list, "Accept 2 without exceptions (1 held back for review)");
        assertThat(acceptAll).isVisible();
        assertFitsAPhone();

        row(list, "bun").locator("a").click();
        assertThat(card("Order")).containsText("+50% (" + shop + " fair)");
        assertThat(card("Forecast")).containsText("+50%");
        card("Known ahead").getByText("Withdraw").click();
        confirmAnyway("Withdraw");
        assertThat(card("Order")).not().containsText("fair");
        assertThat(forecastOf("bun")).isBetween(26.0, 36.0);

        misspellAColumnAndWithdrawIt();

        choose("Days ahead", "Upload files");
        field("Your own forecast")
                .setInputFiles(file("mine.csv", "date,store,item,mean\n" + first + "," + shop + ",bum,25\n"));
        confirmInVain("Upload", "mine.csv: 'bum' is not an item");
        field("Your own forecast")
                .setInputFiles(file("mine.csv", "date,store,item,mean\n" + first + "," + shop + ",bun,25\n"));
        field("Calendar")
                .setInputFiles(file(
                        "days.csv", "date,store,item,promotion\n" + first.plusDays(3) + "," + shop + ",bun,yes\n"));
        confirmAnyway("Upload");
        assertThat(card("Known ahead")).containsText(Pattern.compile("Promotion.*Your own forecast", Pattern.DOTALL));
        assertThat(forecastOf("bun")).isCloseTo(25, within(0.01));
        assertFitsAPhone();

        go("orders?by=item&search=" + shop);
        assertThat(adjustment).not().containsText("bun at");
        withdrawWhileTheListIsSlow(list, adjustment);

        acceptAll.click();
        confirm("Accept them");
        assertThat(list.getByText("Accepted")).hasCount(2);
        assertThat(item("newcomer").at("/order/status").asText()).isEqualTo("DRAFT");
        assertThat(api.send("GET", "timelines/live/orders.csv?search=" + shop, null)
                        .body()
                        .lines())
                .anyMatch(line -> line.contains("status,needsReview,deliveryDate"))
                .filteredOn(line -> line.contains(",true," + first))
                .singleElement()
                .asString()
                .contains("newcomer");
    }

    private void misspellAColumnAndWithdrawIt() {
        choose("Days ahead", "Promotion or holiday");
        page.getByText("A price or another figure").click();
        field("Column").fill("prize");
        field("Value").fill("2");
        confirmAfter("Mark", "'prize' is new to it");
        assertThat(card("Known ahead")).containsText("prize");
        choose("Days ahead", "Promotion or holiday");
        page.getByText("A price or another figure").click();
        field("Column").fill("Prize");
        page.getByLabel("Withdraw this column").check();
        confirmAfter("Mark", "It drops all that is known of 'prize'");
        assertThat(card("Known ahead")).not().containsText("prize");
    }

    /** The moment that the form has gone, the list must show the new order, since the next click may accept it. */
    private void withdrawWhileTheListIsSlow(Locator list, Locator adjustment) {
        Locator shown = row(list, "rye").locator(".quantity");
        int adjusted = Integer.parseInt(shown.innerText());
        page.evaluate("""
                () => {
                  const fetchNow = window.fetch;
                  const later = (answer) => new Promise((resume) => setTimeout(resume, 1000, answer));
                  window.fetch = (url, init) => fetchNow(url, init).then(url.includes("/items?") ? later : undefined);
                }""");
        adjustment.getByText("Withdraw").click();
        confirmAnyway("Withdraw");
        assertThat(Integer.parseInt(shown.innerText()))
                .isLessThan(adjusted)
                .isEqualTo(item("rye").at("/order/quantity").asInt());
        assertThat(adjustment).hasCount(0);
    }

    private JsonNode item(String name) {
        return api.get("timelines/live/items/" + name + "?location=" + shop);
    }

    private double forecastOf(String name) {
        return item(name).at("/forecast/means/0").asDouble();
    }
}
