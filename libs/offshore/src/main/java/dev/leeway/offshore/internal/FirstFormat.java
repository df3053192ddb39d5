package dev.leeway.offshore.internal;

import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.desk.Watch;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a state of what format 1 stored: books with the latest shift already in them, and no facts. That shift is taken
 * out of the books again and becomes the first record, so that it still takes reports and reviews, and is a draft if it has not begun.
 */
public final class FirstFormat {
    private FirstFormat() {}

    /**
     * A live farm's latest shift.
     *
     * @param done the reports on its visits, by job
     * @param before the books just before it, if they were kept
     */
    public record Latest(
            Dispatch dispatch,
            Conditions conditions,
            Instant openedAt,
            Map<String, Boolean> done,
            Fact.@Nullable Reviewed review,
            @Nullable DeskState before) {}

    /** {@code plain} has the books as its {@code next}, and no latest shift. */
    public static FarmState upgrade(FarmState plain, @Nullable Latest latest, Archive archive) {
        DeskState books = plain.next().books();
        SeasonTerms season = archive.terms(plain.revision()).season();
        Map<String, Integer> numbers = new TreeMap<>();
        for (int i = 0; i < books.opened().size(); i++) {
            numbers.put(season.farm().tasks().get(i).id(), books.opened().get(i));
        }
        ShiftRecord record = null;
        if (latest != null
                && books.shift() > 0
                && season.startOf(books.shift() - 1).equals(latest.dispatch().start())) {
            OpenShift shift = reopen(latest, plain.next().with(before(books, latest, archive.desk(season))));
            // Whatever the books before the shift really were, booking it must lead to the totals that were stored.
            FarmState trial = state(plain, shift.toRecord(1), numbers);
            List<Double> reached = FarmStep.apply(trial, shift.end(), new Input.Deadline(), archive)
                    .state()
                    .next()
                    .books()
                    .ledger();
            List<Double> from = shift.opening.books().ledger();
            shift.opening = shift.opening.with(withLedger(
                    shift.opening.books(),
                    IntStream.range(0, from.size())
                            .mapToObj(i -> from.get(i) + (books.ledger().get(i) - reached.get(i)))
                            .toList()));
            record = shift.toRecord(1);
        }
        return state(plain, record, numbers);
    }

    private static DeskState before(DeskState books, Latest latest, Desk desk) {
        DeskState jobs = latest.before();
        if (jobs == null) {
            Watch watch = desk.resume(books);
            for (Dispatch.Visit visit : latest.dispatch().visits()) {
                if (latest.done().getOrDefault(visit.job(), true) && watch.hasBooked(visit)) {
                    watch.abort(visit);
                }
            }
            jobs = watch.state();
        }
        return new DeskState(
                books.shift() - 1,
                jobs.jobs(),
                jobs.preventive(),
                jobs.opened(),
                Map.of(),
                jobs.charters().stream()
                        .filter(charter -> !latest.dispatch().requested().contains(charter.vessel()))
                        .toList(),
                jobs.lastIncomePerHour(),
                jobs.lastPowerKw(),
                books.ledger(),
                books.plan(),
                books.drift(),
                jobs.carried());
    }

    private static OpenShift reopen(Latest latest, Opening opening) {
        var shift = new OpenShift(0, opening.revision(), opening, latest.conditions(), latest.openedAt());

        shift.decision = Decision.drafted(latest.dispatch(), latest.conditions(), List.of());
        for (Assignment visit : Assignment.of(latest.dispatch())) {
            Boolean done = latest.done().get(visit.job());
            if (done != null) {
                shift.reports.add(new Fact.Visited(Fact.Stamp.NONE, shift.start(), visit.job(), done, visit.vessel()));
            }
        }
        if (latest.review() != null) {
            shift.reviews.add(new ShiftRecord.Review(latest.review(), shift.decision));
        }
        return shift;
    }

    private static DeskState withLedger(DeskState books, List<Double> ledger) {
        return new DeskState(
                books.shift(),
                books.jobs(),
                books.preventive(),
                books.opened(),
                books.restarts(),
                books.charters(),
                books.lastIncomePerHour(),
                books.lastPowerKw(),
                ledger,
                books.plan(),
                books.drift(),
                books.carried());
    }

    private static FarmState state(FarmState plain, @Nullable ShiftRecord latest, Map<String, Integer> numbers) {
        return new FarmState(
                plain.live(),
                plain.revision(),
                plain.runningSince(),
                plain.next(),
                latest,
                plain.waiting(),
                plain.absences(),
                numbers,
                null);
    }
}
