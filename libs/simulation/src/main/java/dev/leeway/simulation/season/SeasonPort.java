package dev.leeway.simulation.season;

import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Shifts;
import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.engine.Books;
import dev.leeway.offshore.engine.Climate;
import dev.leeway.offshore.engine.JobQueue;
import dev.leeway.offshore.engine.Ledger;
import dev.leeway.offshore.engine.Outlook;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.engine.Timetable;
import dev.leeway.offshore.internal.FarmFeatures;
import dev.leeway.offshore.weather.History;
import dev.leeway.simulation.cuda.Job;
import dev.leeway.simulation.cuda.Port;
import dev.leeway.simulation.cuda.Struct;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Writes the structs of season/tables.cuh and reads the output of seasons.cu. A thread runs one scenario. */
final class SeasonPort implements Port<SeasonTask, SeasonLedgers> {
    private final Seasons seasons;
    private final Scenarios scenarios;
    private final Climate climate;
    private final double[] failuresPerHour;

    SeasonPort(Seasons seasons, Scenarios scenarios, Climate climate) {
        this.seasons = seasons;
        this.scenarios = scenarios;
        this.climate = climate;
        failuresPerHour = seasons.failureRates().stream()
                .mapToDouble(seasons.farm()::failuresPerHour)
                .toArray();
    }

    @Override
    public String name() {
        return "seasons";
    }

    @Override
    public Struct shared() {
        Timetable timetable = scenarios.timetable();
        Shifts shifts = seasons.farm().shifts();
        History history = seasons.history();
        int[][] starts = scenarios.weather.blockStarts;
        return new Struct()
                .ints(timetable.shifts, seasons.farm().vessels().size())
                .doubles(shifts.hours())
                .tables(timetable.startHour)
                .tables(timetable.night, timetable.inSeason, timetable.onDuty)
                .longs(seasons.seed(), Scenarios.WEATHER_STREAMS, Scenarios.FAILURE_STREAMS)
                .ints(shifts.perDay(), WeatherDraws.BLOCK_DAYS * shifts.perDay())
                .ints(scenarios.weather.firstSlot)
                .doubles(scenarios.failures.meanHoursBetween)
                .tables(offsets(starts.length, block -> starts[block].length))
                .tables(Stream.of(starts).flatMapToInt(Arrays::stream).toArray(), scenarios.weather.wordOfBlock)
                .tables(scenarios.failures.upTo, history.incomePerHour(), history.powerKw(), history.calmHours())
                .member()
                .tables(climate.levels, failuresPerHour);
    }

    @Override
    public Optional<String> beyond(SeasonTask task) {
        return task.policy() == Policy.PRICED
                ? FarmFeatures.beyondKernel(new Rules(seasons.farm(), task.fleet()), seasons.shifts())
                : Optional.of("the policy " + task.policy().label());
    }

    @Override
    public int threads(SeasonTask task) {
        return task.scenarios();
    }

    @Override
    public Job<SeasonLedgers> job(SeasonTask task) {
        var rules = new Rules(seasons.farm(), task.fleet());
        var outlook = new Outlook(rules, scenarios.timetable(), climate);
        var season = new Season(outlook, task.policy());
        seasons.opening(season).run();
        int[] firstPlace = offsets(rules.tasks, i -> season.books.queues[i].size() + mostFailures(i));

        Struct input = new Struct().ints(task.firstScenario());
        write(rules, season.trips.firstVisit, input);
        write(outlook, task.tuning(), input);
        write(season.books, firstPlace, input);
        // At least what the constructors of Books, Trips and Priced take.
        long words = Ledger.SIZE
                + 2L
                        * (firstPlace[rules.tasks] / 2
                                + rules.turbines
                                + rules.routes
                                + rules.vessels
                                + season.trips.job.length)
                + (28L + rules.vessels) * rules.tasks
                + rules.routes
                + rules.baseTechnicians.length
                + 32;
        return new SeasonJob(input, words, DoubleBuffer.allocate(task.scenarios() * Ledger.SIZE));
    }

    /** A Poisson count exceeds this less than once in 10^15 seasons; the batch then runs on the CPU. */
    private int mostFailures(int task) {
        double[] startHour = scenarios.timetable().startHour;
        double mean = failuresPerHour[task] * (startHour[seasons.shifts()] - startHour[seasons.firstShift()]);
        return (int) (mean + 9 * Math.sqrt(mean)) + 20;
    }

    private static void write(Rules rules, int[] firstVisit, Struct input) {
        input.member()
                .ints(rules.tasks, rules.routes, rules.vessels, rules.turbines)
                .doubles(rules.shiftHours, rules.basesPerShift, rules.salariesPerShift, rules.vesselsPerShift)
                .tables(rules.corrective, rules.stays, rules.dayOnly)
                .tables(rules.visits, rules.crew, rules.packingOrder, rules.mostVisits)
                .tables(rules.visitHours, rules.visitCost, rules.penalty)
                .tables(rules.ownCrew)
                .tables(rules.base, rules.type, rules.count, rules.seats)
                .tables(rules.travelHours, rules.tripCost, rules.tripCo2Kg, rules.shiftRate)
                .tables(rules.canDo)
                .tables(rules.handlingHours)
                .tables(rules.fullLoad, rules.baseTechnicians, firstVisit);
    }

    private static void write(Outlook outlook, Tuning tuning, Struct input) {
        input.member()
                .tables(outlook.supply, outlook.accessLeft, outlook.waitingLoss, outlook.lastChance, outlook.fewChances)
                .tables(outlook.calmIncome, outlook.fare, outlook.load, outlook.capacity, outlook.rivalry)
                .tables(outlook.rivals.crowding, outlook.rivals.competition, outlook.incomeLeft)
                .doubles(outlook.finishing.income)
                .tables(outlook.finishing.perVisit, outlook.finishing.waitHours, outlook.finishing.hoursPerVisit)
                .doubles(tuning.waiting(), tuning.earlyVisit(), tuning.repairFare(), tuning.serviceFare())
                .doubles(tuning.usableAccess(), tuning.reserveShifts(), tuning.displacement());
    }

    private static void write(Books books, int[] firstPlace, Struct input) {
        input.member()
                .ints(books.shift)
                .doubles(books.lastIncome, books.lastPowerKw)
                .tables(books.ledger, books.restartHour)
                .tables(offsets(books.queues.length, i -> books.queues[i].size()), firstPlace)
                .tables(ofOpenJobs(books, queue -> queue.turbine), ofOpenJobs(books, queue -> queue.visitsLeft));
    }

    private static int[] ofOpenJobs(Books books, Function<JobQueue, int[]> column) {
        return Stream.of(books.queues)
                .flatMapToInt(queue -> Arrays.stream(column.apply(queue), queue.head, queue.tail))
                .toArray();
    }

    /** Where each of so many runs starts if they are laid end to end, and where the last ends. */
    private static int[] offsets(int runs, IntUnaryOperator length) {
        int[] offsets = new int[runs + 1];
        for (int run = 0; run < runs; run++) {
            offsets[run + 1] = Math.addExact(offsets[run], length.applyAsInt(run));
        }
        return offsets;
    }

    private record SeasonJob(Struct input, long scratchWords, DoubleBuffer entries) implements Job<SeasonLedgers> {
        @Override
        public int outputWords() {
            return BLOCK * (Ledger.SIZE + 1);
        }

        @Override
        public boolean collect(int threads, ByteBuffer output) {
            boolean finished = true;
            for (int thread = 0; thread < threads; thread++) {
                for (int account = 0; account < Ledger.SIZE; account++) {
                    entries.put(output.getDouble());
                }
                finished &= output.getDouble() == 1;
            }
            return finished;
        }

        @Override
        public SeasonLedgers result() {
            return new SeasonLedgers(entries.array());
        }
    }
}
