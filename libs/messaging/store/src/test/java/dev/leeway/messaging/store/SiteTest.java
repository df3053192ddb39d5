package dev.leeway.messaging.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.events.Event;
import dev.leeway.events.Names;
import dev.leeway.events.SiteChanged;
import dev.leeway.events.orders.ItemInputs;
import java.time.Instant;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SiteTest {
    private static final String NAME = "items/bun";

    /** Counts the sales, and leaves every kind of trace of each. */
    private final MemorySite site = new MemorySite(
            new Rules() {
                @Override
                public void take(Site site, Event event) {
                    double quantity = ((ItemInputs.Sale) event.payload()).quantity();
                    site.keep(site.state(Double.class).orElse(0.0) + quantity);
                    site.put(new Note(site, site.author().orElse("nobody")));
                    site.warn("Sold " + quantity + (site.isTrial() ? " on trial" : ""));
                    site.publish(new SiteChanged(site.timeline(), site.name()), event.id());
                }

                @Override
                public void wake(Site site) {
                    throw new AssertionError("It sets no alarm.");
                }
            },
            NAME,
            Instant.EPOCH);

    private static final class Note extends Row {
        final String author;

        Note(Site site, String author) {
            super(site, site.nextRowId());
            this.author = author;
        }
    }

    @Test
    void aTrialWarnsAndKeepsNothing() {
        site.take(sale(1), "Ann");

        assertThat(site.check(sale(2))).containsExactly("Sold 2.0 on trial");

        assertThat(site.state(Double.class)).isEqualTo(1);
        assertThat(site.rows(Note.class)).map(note -> note.author).containsExactly("Ann");
        assertThat(site.published(SiteChanged.class)).hasSize(1);
    }

    @Test
    void anErrorUndoesItsEventAloneAndWhatIsPublishedNamesItsAuthor() {
        site.transact(open -> {
            Event first = Event.of(sale(1), 1).by("Ann");
            Site.Taken taken = open.take(first, () -> {
                open.put(new Note(open, "first"));
                open.publish(new SiteChanged(Names.LIVE, NAME), 1);
            });
            assertThat(taken.published()).map(Event::author).containsExactly("Ann");
            assertThatThrownBy(() -> open.take(Event.of(sale(2), 2), () -> {
                        open.put(new Note(open, "second"));
                        open.publish(new SiteChanged(Names.LIVE, NAME), 2);
                        throw new StackOverflowError();
                    }))
                    .isInstanceOf(StackOverflowError.class);
            assertThat(open.author()).isEmpty();
        });

        assertThat(site.rows(Note.class)).map(note -> note.author).containsExactly("first");
        assertThat(site.published(SiteChanged.class)).hasSize(1);
    }

    @Test
    void rowIdsSortInTheOrderOfTheirEvents() {
        IntStream.rangeClosed(1, 12).forEach(quantity -> site.take(sale(quantity)));

        assertThat(site.rows(Note.class)).map(Row::id).hasSize(12).isSorted();
    }

    private static ItemInputs.Sale sale(double quantity) {
        return new ItemInputs.Sale(
                Names.LIVE, null, "bun", null, LocalDate.EPOCH, quantity, false, false, false, false);
    }
}
