package dev.leeway.offshore.engine;

import dev.leeway.offshore.Asset;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.TestFarm;
import dev.leeway.offshore.Weibull;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.weather.ShiftWeather;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@link TestFarm}'s boat, and turbines that earn 100 an hour in endless calm: OSS - A1 - A2 - A3, and OSS - B1 - B2. */
final class TwoStrings {
    static final Asset SUBSTATION = new Asset("OSS", Asset.Type.SUBSTATION, null, null, null, null);
    static final List<Asset> LAYOUT = List.of(
            SUBSTATION,
            turbine("A1", "OSS"),
            turbine("A2", "A1"),
            turbine("A3", "A2"),
            turbine("B1", "OSS"),
            turbine("B2", "B1"));
    static final List<String> ANY_ASSET = List.of(Task.TURBINE, Task.SUBSTATION, Task.CABLE, Task.EXPORT_CABLE);

    private TwoStrings() {}

    static Asset turbine(String id, String upstream) {
        return new Asset(id, Asset.Type.TURBINE, null, upstream, null, null);
    }

    static Farm farm(List<Asset> layout, Task... tasks) {
        Farm plain = TestFarm.plain();
        return new Farm(
                "strings",
                layout.stream()
                        .filter(each -> each.type() == Asset.Type.TURBINE)
                        .map(Asset::id)
                        .toList(),
                plain.production(),
                Farm.Overlap.MERGE,
                plain.timeZone(),
                plain.shifts(),
                plain.bases(),
                plain.vessels(),
                List.of(tasks),
                layout,
                List.of(),
                null,
                Map.of(),
                0,
                0);
    }

    /** A fault of any asset, mended in one visit of 2 hours. */
    static Task fault(String id, double outputLoss) {
        return repair(id, ANY_ASSET, 2, outputLoss, null, false, false);
    }

    /** It takes a whole boat's crew, unless it is remote. One that takes no output does not stop its asset. */
    static Task repair(
            String id,
            List<String> assets,
            double hours,
            double outputLoss,
            @Nullable Weibull weibull,
            boolean renews,
            boolean remote) {
        return new Task(
                id,
                Task.Kind.CORRECTIVE,
                0,
                hours,
                hours,
                12,
                0,
                0,
                0,
                false,
                false,
                assets,
                weibull,
                renews ? List.of(id) : List.of(),
                outputLoss,
                null,
                remote,
                null,
                null,
                null,
                outputLoss > 0,
                false,
                List.of(),
                null);
    }

    static Instant at(int hour) {
        return TestFarm.START.plus(Duration.ofHours(hour));
    }

    static Failure failure(int hour, String asset, String task) {
        return new Failure(at(hour), asset, task, false);
    }

    static SeasonTerms terms(Farm farm, String fleet, int shifts) {
        return SeasonTerms.of(
                farm, Fleet.parse(fleet, farm), Policy.REPAIRS_FIRST, TestFarm.START, shifts, List.of(), 0);
    }

    static List<ShiftWeather> calm(int shifts) {
        return IntStream.range(0, shifts)
                .mapToObj(
                        t -> new ShiftWeather(at(12 * t), at(12 * t + 12), false, 10, 10, 1, 1000, 100, List.of(12.0)))
                .toList();
    }

    static SeasonResult run(SeasonTerms terms, Failure... failures) {
        return new Desk(terms)
                .run(
                        calm(terms.shifts()),
                        List.of(failures),
                        _ -> List.of(),
                        asked -> asked.state().plan(),
                        null);
    }
}
