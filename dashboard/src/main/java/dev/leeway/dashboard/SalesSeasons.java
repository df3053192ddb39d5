package dev.leeway.dashboard;

import dev.leeway.core.BadInputException;
import dev.leeway.events.internal.Inputs;
import dev.leeway.formats.internal.Listed;
import dev.leeway.inventory.SalesDay;
import dev.leeway.planning.orders.Season;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Cuts uploaded sales into the seasons of a replay, and says where the dates asked for reach beyond the file. */
final class SalesSeasons {
    private static final long MOST_ITEM_DAYS = 250_000;

    private SalesSeasons() {}

    /** {@code to} is {@link LocalDate#MAX} for the file's end. */
    static List<Season> of(List<Listed> items, LocalDate from, LocalDate to, Consumer<String> warn) {
        if (to.isBefore(from)) {
            throw new BadInputException(
                    "to",
                    Inputs.date(to) + " is before the first day, " + Inputs.date(from),
                    "Give a later day, or none");
        }
        List<LocalDate> ends = items.stream()
                .filter(each -> !each.sales().isEmpty())
                .flatMap(each -> Stream.of(
                        each.sales().getFirst().date(),
                        each.item()
                                .period()
                                .plus(each.sales().getLast().date(), 1)
                                .minusDays(1)))
                .sorted()
                .toList();
        if (ends.isEmpty()) {
            throw new BadInputException("sales", "the file holds no sales", "Attach one that does");
        }
        String held = "the sales run from " + Inputs.date(ends.getFirst()) + " to " + Inputs.date(ends.getLast());
        List<Season> seasons = items.stream()
                .flatMap(each -> Season.of(each.item(), each.sales(), each.ahead(), from, to).stream())
                .toList();
        if (seasons.isEmpty()) {
            throw new BadInputException("from", held + ", and the season lies outside them", "Choose days among them");
        }
        requireFew(seasons);
        if (from.isBefore(ends.getFirst()) || (!to.equals(LocalDate.MAX) && to.isAfter(ends.getLast()))) {
            warn.accept("The season is shorter than was asked for, since " + held + ".");
        }
        warnOf(
                seasons,
                season -> season.history().isEmpty() && season.item().like() == null,
                "These items start without any history",
                warn);
        warnOf(
                seasons,
                season -> season.days().stream().anyMatch(SalesDay::soldOut),
                "Sold-out days are scored at what was sold, so true shortages were larger for",
                warn);
        return seasons;
    }

    private static void requireFew(List<Season> seasons) {
        long itemDays =
                seasons.stream().mapToLong(season -> season.days().size()).sum();
        if (itemDays > MOST_ITEM_DAYS) {
            throw new BadInputException(
                    "from",
                    String.format(
                            Locale.ROOT,
                            "the season has %,d days of items, and an upload takes %,d",
                            itemDays,
                            MOST_ITEM_DAYS),
                    "Choose a shorter season, or use the command 'leeway replay orders'");
        }
    }

    private static void warnOf(List<Season> seasons, Predicate<Season> applies, String problem, Consumer<String> warn) {
        List<String> names = seasons.stream()
                .filter(applies)
                .map(season -> season.item().name())
                .toList();
        if (!names.isEmpty()) {
            warn.accept(problem + ": " + Inputs.named(names) + ".");
        }
    }
}
