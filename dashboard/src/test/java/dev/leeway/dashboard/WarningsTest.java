package dev.leeway.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.events.Event;
import dev.leeway.events.Names;
import dev.leeway.events.orders.ItemInputs;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WarningsTest {
    @Test
    void thoseAboutOneSiteAreLeftAsTheyAre() {
        Warnings warnings = about(1);
        warnings.add("items/bun-0", "It has no sales.");
        warnings.add("items/bun-0", "It has no sales.");

        assertThat(warnings.lines()).containsExactly("It has no sales.");
    }

    @Test
    void thoseAboutManySitesAreCountedAndTheCommonestComesFirst() {
        Warnings warnings = about(2000);
        for (int i = 0; i < 2000; i++) {
            warnings.add("items/bun-" + i, "bun-" + i + " costs " + i + ".");
            warnings.add("items/bun-" + i, "bun-" + i + " has no sales.");
        }

        assertThat(warnings.lines())
                .hasSize(13)
                .startsWith(
                        "bun-0 has no sales. The same goes for bun-1, bun-2, bun-3 and 1,996 more.", "bun-0 costs 0.")
                .endsWith("1,989 more warnings are about bun-11, bun-12, bun-13 and 1,986 more.");
    }

    @Test
    void aSentenceThatNamesNoSiteGetsTheNames() {
        Warnings warnings = about(2);
        warnings.add("items/market/bun", "The draft is cancelled.");
        warnings.add("items/a%2Fb", "The draft is cancelled.");

        assertThat(warnings.lines()).containsExactly("bun at market, a/b: The draft is cancelled.");
    }

    private static Warnings about(int sites) {
        return new Warnings(IntStream.range(0, sites)
                .mapToObj(i -> Event.of(new ItemInputs.Retired(Names.LIVE, null, "bun-" + i)))
                .toList());
    }
}
