package dev.leeway.planning.fleet;

import dev.leeway.offshore.Interval;
import dev.leeway.offshore.Part;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.Tow;
import dev.leeway.offshore.Weibull;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Makes the tasks of a {@link RandomLife}: one of each sort, with some left out. */
final class RandomTasks {
    static final String LIFT = "gearbox";
    static final List<String> TOWS = List.of("hull", "rotor");

    private final SplittableRandom random;

    /** How many things should happen to an asset in a year. */
    private final double pace;

    private final List<Draft> drafts = new ArrayList<>();

    private final class Draft {
        final String id;
        final Task.Kind kind;
        double perYear;
        double hours = random.nextInt(2, 30) / 2.0;
        boolean stays = random.nextInt(5) == 0;
        List<String> assets = List.of();
        List<String> renews = List.of();
        double loss = 1;
        boolean remote;
        boolean stops = true;

        @Nullable
        Weibull weibull;

        @Nullable
        Interval every;

        @Nullable
        Part part;

        @Nullable
        Tow tow;

        @Nullable
        Boolean lift;

        Draft(String id, Task.Kind kind, double perYear) {
            this.id = id;
            this.kind = kind;
            this.perYear = perYear;
            drafts.add(this);
        }

        void wear(double livesAYear) {
            perYear = 0;
            weibull = new Weibull(random.nextDouble(0.7, 3), 1 / livesAYear);
            renews = weibull.shape() > 1.3 || random.nextBoolean() ? List.of(id) : List.of();
        }

        Task task() {
            return new Task(
                    id,
                    kind,
                    perYear,
                    hours,
                    random.nextInt(3, 8),
                    remote ? 0 : random.nextInt(1, 5),
                    random.nextInt(3) / 4.0,
                    random.nextInt(5000),
                    random.nextInt(400_000),
                    stays,
                    tow == null && random.nextInt(6) == 0,
                    assets,
                    weibull,
                    renews,
                    loss,
                    every,
                    remote,
                    part,
                    tow,
                    lift,
                    stops,
                    stops && !remote && tow == null && random.nextInt(4) == 0,
                    List.of(),
                    null);
        }
    }

    private RandomTasks(SplittableRandom random, double pace) {
        this.random = random;
        this.pace = pace;
    }

    static List<Task> of(SplittableRandom random, double pace, boolean layout, int turbines) {
        var tasks = new RandomTasks(random, pace);
        tasks.addRepairs();
        tasks.addHeavyRepairs();
        if (layout) {
            tasks.addBalanceOfPlant();
        }
        tasks.addServices(turbines);
        return tasks.drafts.stream()
                .filter(draft -> draft.id.equals("wear") || random.nextInt(3) > 0)
                .map(Draft::task)
                .toList();
    }

    private Draft repair(String id, double often) {
        return new Draft(id, Task.Kind.CORRECTIVE, often * pace * random.nextDouble(0.3, 1.5));
    }

    private void addRepairs() {
        repair("wear", 0).wear(pace * random.nextDouble(0.3, 1));
        drafts.getLast().loss = random.nextBoolean() ? 1 : 0.2;
        repair("minor", 1).part = part();
        repair("derate", 0.7).loss = random.nextInt(1, 4) / 10.0;
        Draft harmless = repair("lamp", 0.4);
        harmless.loss = 0;
        harmless.stops = random.nextBoolean();
        Draft reset = repair("reset", 2);
        reset.remote = true;
        reset.hours = random.nextInt(1, 60) / 4.0;
        if (random.nextInt(4) == 0) {
            reset.wear(pace);
        }
    }

    private void addHeavyRepairs() {
        Draft lift = repair(LIFT, 0.3);
        lift.stays = true;
        lift.hours = random.nextInt(4, 50);
        lift.part = part();
        lift.lift = random.nextBoolean() ? Boolean.TRUE : null;
        if (random.nextBoolean()) {
            lift.wear(pace / 3);
        }
        for (String id : TOWS) {
            Draft towed = repair(id, 0.12);
            towed.tow = new Tow(random.nextInt(1, 14), random.nextInt(1, 14), random.nextInt(2, 6));
            towed.loss = random.nextBoolean() ? 1 : 0.4;
            towed.part = part();
            towed.renews = random.nextBoolean() ? List.of("wear") : List.of();
        }
    }

    private void addBalanceOfPlant() {
        Draft cable = repair("cable", 0.1);
        cable.assets = random.nextBoolean() ? List.of(Task.CABLE) : List.of(Task.CABLE, Task.EXPORT_CABLE);
        cable.loss = random.nextBoolean() ? 1 : 0.3;
        if (random.nextBoolean()) {
            cable.wear(pace / 8);
        }
        Draft transformer = repair("transformer", 0.5);
        transformer.assets = List.of(random.nextBoolean() ? Task.SUBSTATION : "S0");
        transformer.loss = random.nextBoolean() ? 1 : 0.25;
        transformer.remote = random.nextInt(4) == 0;
        var survey = new Draft("survey", Task.Kind.PREVENTIVE, Math.rint(pace));
        survey.assets = List.of(Task.SUBSTATION, Task.EXPORT_CABLE);
        survey.stops = random.nextBoolean();
    }

    private void addServices(int turbines) {
        new Draft("yearly", Task.Kind.PREVENTIVE, Math.rint(turbines * pace * random.nextDouble(0.2, 1))).part = part();
        var regular = new Draft("regular", Task.Kind.PREVENTIVE, 0);
        int days = (int) (365 / pace * random.nextDouble(0.5, 2));
        regular.every = new Interval(days, random.nextInt(1, days + 1), null, null);
        regular.renews = random.nextBoolean() ? List.of("wear") : List.of();
        regular.part = part();
        new Draft("seasonal", Task.Kind.PREVENTIVE, 0).every = new Interval(
                365 * random.nextInt(1, 3),
                365,
                MonthDay.of(random.nextInt(1, 13), 5),
                MonthDay.of(random.nextInt(1, 13), 25));
        var update = new Draft("update", Task.Kind.PREVENTIVE, 0);
        update.every = new Interval(days + 3, 1, null, null);
        update.remote = true;
        update.stops = random.nextInt(4) > 0;
    }

    private @Nullable Part part() {
        return random.nextInt(3) == 0 ? new Part(random.nextInt(30) / 2.0, random.nextInt(3)) : null;
    }
}
