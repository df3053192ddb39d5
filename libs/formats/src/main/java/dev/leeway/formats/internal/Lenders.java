package dev.leeway.formats.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.formats.Words;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.forecast.internal.Borrowing;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The items that have a history, which others may be {@code like}. */
public final class Lenders {
    private final Map<String, Listed> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final ItemIndex<Listed> index;

    public Lenders(List<Listed> all) {
        all.forEach(each -> byName.putIfAbsent(each.item().name(), each));
        index = new ItemIndex<>(all, Listed::location, Listed::product);
    }

    Optional<Listed> of(Item borrower) {
        return Borrowing.candidates(borrower).stream()
                .flatMap(name -> Stream.ofNullable(byName.get(name)))
                .findFirst();
    }

    /** An item without sales, once its {@code like} is checked. Its weeks then begin when its lender's do. */
    public Listed aligned(Listed borrower) {
        Item named = borrower.item().toBuilder()
                .name(ItemFile.name(borrower.location(), borrower.product()))
                .build();
        check(named, true);
        return new Listed(
                borrower.location(),
                borrower.product(),
                borrower.item(),
                borrower.sales(),
                borrower.ahead(),
                of(named).map(Listed::next).orElse(null));
    }

    /** The items of the location that {@code like} names, unless it names an item. */
    List<Listed> at(String like) {
        String location = like.replaceFirst("/$", "");
        return location.isEmpty() || !index.find("", like).isEmpty() ? List.of() : index.find(location, "");
    }

    List<String> locations() {
        return index.find("", "").stream().map(Listed::location).distinct().toList();
    }

    /**
     * Refuses a {@code like} that names nothing. One that many items share may leave some without a lender, which does no
     * harm to those that can do without.
     */
    public void check(Item borrower, boolean needsOne) {
        String like = borrower.like();
        if (like == null) {
            return;
        }
        Listed lender = of(borrower).orElse(null);
        if (lender != null && lender.item().period() != borrower.period()) {
            throw new BadInputException(
                    borrower.name(),
                    "it is counted in " + borrower.period().label() + "s, and "
                            + Words.quote(lender.item().name()) + ", which it is like, in "
                            + lender.item().period().label() + "s",
                    "Give both the same period");
        }
        if (lender == null && (needsOne || (index.find("", like).isEmpty() && at(like).isEmpty()))) {
            List<String> names = byName.values().stream()
                    .filter(each -> !each.item().name().equalsIgnoreCase(borrower.name()))
                    .flatMap(each -> Stream.of(each.item().name(), each.product(), each.location()))
                    .filter(name -> !name.isEmpty() && !name.equalsIgnoreCase(like))
                    .distinct()
                    .toList();
            throw new BadInputException(
                    borrower.name(),
                    "it is like " + Words.quote(like) + ", which has no sales for it to borrow",
                    names.isEmpty() ? "Give that item's sales too" : Closest.remedy(like, names));
        }
    }
}
