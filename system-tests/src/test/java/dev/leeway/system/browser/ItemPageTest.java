package dev.leeway.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import dev.leeway.system.Http;
import dev.leeway.system.RunningStack;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A live item for each test. Up to a par level of 100, each of its orders can be worked out by hand. */
abstract class ItemPageTest extends PageTest {
    static final String TERMS = """
            name: terms
            shelfLife: 9
            leadTime: 1
            parLevel: %d
            costs: {unit: 1, holding: 0.05, waste: 0.1, shortage: 3}
            """;

    final LocalDate first = LocalDate.now(ZoneOffset.UTC).minusDays(2);
    final String item = RunningStack.fresh("<img src=x> rye/50%");

    FilePayload history(String... names) {
        return file(
                "sales.csv",
                first.minusDays(28)
                        .datesUntil(first)
                        .flatMap(date -> Stream.of(names)
                                .map(name -> date + "," + name + ","
                                        + (27 + date.getDayOfWeek().getValue())))
                        .collect(Collectors.joining("\n", "date,item,quantity\n", "\n")));
    }

    /** Registers the item two days back, with a grace so long that only the test closes its days, and opens it. */
    void register() {
        signIn(stack.token());
        go("orders?by=item");
        button(main(), "Register items").click();
        field("Sales file").setInputFiles(history(item));
        settingsFile().setInputFiles(file("item.yaml", TERMS.formatted(100)));
        field("First day to order for").fill(first.toString());
        field("Method").selectOption("par");
        field("Wait for late sales (minutes)").fill("4320");
        field("Opening stock of " + item).fill("0");
        confirm("Register");
        page.getByLabel("Search items").fill(item);
        assertThat(card("Order list").locator("tbody tr")).hasCount(1);
        page.waitForURL(url -> url.contains("search="));
        row(card("Order list"), item).locator("a").click();
        assertOrder(100);
    }

    /** Sends the open dialog, and goes on if it asks. */
    void confirmAnyway(String name) {
        button(dialog(), name).click();
        page.locator("body:not(:has(dialog)), dialog footer .notice").waitFor();
        if (dialog().isVisible()) {
            button(dialog(), name + " anyway").click();
            assertThat(dialog()).hasCount(0);
        }
    }

    /** Sends the open dialog, which must ask with these words, and goes on. */
    void confirmAfter(String name, String question) {
        confirmInVain(name, question);
        button(dialog(), name + " anyway").click();
        assertThat(dialog()).hasCount(0);
    }

    void closeDay() {
        String today = main().locator(".heading p").innerText();
        choose("Manage", "Close the day now");
        confirmAnyway("Close the day");
        assertThat(main().locator(".heading p")).not().hasText(today);
    }

    void assertOrder(int units) {
        assertThat(card("Order")).containsText("Method par, plan of");
        assertThat(card("Order").locator(".quantity")).hasText(Integer.toString(units));
    }

    void retire() {
        choose("Manage", "Retire");
        confirmAnyway("Retire");
        assertThat(main()).containsText("This item is retired");
        assertThat(api.get("timelines/live/items/" + Http.encode(item))
                        .at("/standing/phase")
                        .asText())
                .isEqualTo("RETIRED");
    }
}
