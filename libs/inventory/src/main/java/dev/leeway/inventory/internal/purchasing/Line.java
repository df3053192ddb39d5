package dev.leeway.inventory.internal.purchasing;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.internal.purchasing.SupplierState.Member;
import dev.leeway.inventory.internal.purchasing.SupplierState.Presence;
import dev.leeway.inventory.internal.supply.Allotment;
import org.jspecify.annotations.Nullable;

/** A {@link Member} during one step. */
final class Line {
    final String site;
    Offer offer;
    Presence presence;
    long reviews;

    @Nullable
    Edit edit;

    @Nullable
    Integer closedAt;

    @Nullable
    Integer basis;

    @Nullable
    Allotment committed;

    @Nullable
    Share told;

    Line(String site, Offer offer, Presence presence) {
        this.site = site;
        this.offer = offer;
        this.presence = presence;
    }

    Line(Member member) {
        this(member.site(), member.offer(), member.presence());
        reviews = member.reviews();
        edit = member.edit();
        closedAt = member.closedAt();
        basis = member.basis();
        committed = member.committed();
        told = member.told();
    }

    Member stored() {
        return new Member(site, offer, presence, reviews, edit, closedAt, basis, committed, told);
    }

    String item() {
        return offer.terms().name();
    }

    /** Whether the item has yet to close the day. */
    boolean isUnderWay() {
        return presence == Presence.OPEN || presence == Presence.LATE;
    }

    boolean isOverridden() {
        return edit != null && edit.overridden();
    }

    /** In steps of the terms that its order has for it; null if the order is free to choose. */
    @Nullable
    Integer settled(Item terms) {
        if (edit != null) {
            return edit.quantity(terms);
        }
        if (committed != null) {
            return committed.quantity();
        }
        Integer own = offer.proposal().settled();
        return own == null
                ? null
                : Integer.valueOf((int) Math.round(offer.terms().amount(own) / terms.step()));
    }
}
