package dev.leeway.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import dev.leeway.system.Http;
import dev.leeway.system.RunningStack;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class HistoryPageTest extends PageTest {
    @Test
    void pastOrdersAreFoundByDayAndExportedAndTheRecordIsSearched() throws IOException {
        String shop = RunningStack.fresh("shop");
        LocalDate first = LocalDate.now(ZoneOffset.UTC).minusDays(2);
        var terms = new Http.Upload("item.yaml", "name: '..'\nshelfLife: 2\ncosts: {unit: 1, shortage: 3}\n");
        api.form("live/items", Map.of("item", terms, "location", shop, "from", first, "graceMinutes", 4320))
                .ok();
        api.post(
                        "live/items/~../review?location=" + shop,
                        Map.of("date", first, "quantity", 77, "reason", "Fête", "by", "Ann"))
                .ok();
        api.post("live/items/~../close?location=" + shop, Map.of("date", first)).ok();
        signIn(stack.token());

        go("orders/past?search=" + shop);
        assertThat(row(main(), shop)).hasCount(2);
        main().getByLabel("To", new Locator.GetByLabelOptions().setExact(true)).fill(first.toString());
        assertThat(row(main(), shop)).hasCount(1);
        assertThat(row(main(), shop)).containsText(Pattern.compile("Overridden.*Ann.*Fête.*77", Pattern.DOTALL));
        assertFitsAPhone();
        Download file = page.waitForDownload(() -> choose("Export", "CSV file"));
        Assertions.assertThat(Files.readAllLines(file.path()))
                .hasSize(2)
                .last()
                .asString()
                .startsWith(first + "," + shop + ",..,77,");

        row(main(), shop).getByRole(AriaRole.LINK).click();
        card("Record").getByText("Search the record").click();
        main().getByLabel("Search the record").fill("fete");
        assertThat(card("Record").getByRole(AriaRole.LISTITEM)).hasCount(1);
        assertThat(card("Record"))
                .containsText(Pattern.compile("Before: Draft order.*After: Order of 77.*Ann", Pattern.DOTALL));
        assertFitsAPhone();
    }
}
