package dev.leeway.events.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Payload;
import dev.leeway.inventory.internal.purchasing.Notice;
import dev.leeway.inventory.internal.purchasing.Share;
import dev.leeway.inventory.internal.purchasing.SupplierInput;
import dev.leeway.inventory.internal.supply.Proposal;
import dev.leeway.inventory.internal.supply.Purchase;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What passes between items, their supplier's site and the optimiser. The packed parts have a form of Leeway's own. */
@SuppressWarnings("ArrayRecordComponent") // They are only ever unpacked.
public final class SupplierEvents {
    private SupplierEvents() {}

    /** An item proposes for a day, has been reviewed, or leaves. {@code site} is the supplier's. */
    public record Noticed(String timeline, String site, byte[] notice) implements Payload {
        public static Noticed of(String timeline, String site, Notice notice) {
            return new Noticed(timeline, site, Packed.of(Stream.of(notice)));
        }

        public Notice unpacked() {
            return Packed.read(notice, Notice.class).getFirst();
        }
    }

    /** {@code number} tells one date's requests apart. */
    public record PurchaseWanted(String timeline, String site, LocalDate date, long number, byte[] proposals)
            implements Payload {
        public List<Proposal> unpacked() {
            return Packed.read(proposals, Proposal.class);
        }

        public PurchasePlanned answered(Purchase purchase) {
            return new PurchasePlanned(timeline, site, date, number, Packed.of(Stream.of(purchase)), null);
        }

        public PurchasePlanned failed(String reason) {
            return new PurchasePlanned(timeline, site, date, number, null, reason);
        }
    }

    public record PurchasePlanned(
            String timeline,
            String site,
            LocalDate date,
            long number,
            byte @Nullable [] purchase,
            @Nullable String failure)
            implements Payload {
        public PurchasePlanned {
            if ((purchase == null) == (failure == null)) {
                throw new BadInputException("An answer has either a 'purchase' or a 'failure'. Give one of the two.");
            }
        }

        public SupplierInput.Planned unpacked() {
            return new SupplierInput.Planned(
                    date,
                    number,
                    purchase == null
                            ? null
                            : Packed.read(purchase, Purchase.class).getFirst(),
                    failure);
        }
    }

    /** An item's line of a purchase order. {@code site} is the item's, and {@code from} the supplier's. */
    public record Allotted(String timeline, String site, String from, byte[] share) implements Payload {
        public static Allotted of(String timeline, String site, String from, Share share) {
            return new Allotted(timeline, site, from, Packed.of(Stream.of(share)));
        }

        public Share unpacked() {
            return Packed.read(share, Share.class).getFirst();
        }
    }
}
