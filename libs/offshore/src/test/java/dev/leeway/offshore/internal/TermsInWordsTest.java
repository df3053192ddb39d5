package dev.leeway.offshore.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.offshore.Asset;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Interval;
import dev.leeway.offshore.Limits;
import dev.leeway.offshore.Part;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Port;
import dev.leeway.offshore.PortCall;
import dev.leeway.offshore.Position;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.TestFarm;
import dev.leeway.offshore.Tow;
import dev.leeway.offshore.TurbineModel;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.Weibull;
import dev.leeway.offshore.desk.SeasonTerms;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A change of terms that the record leaves out would look like no change. */
class TermsInWordsTest {
    private static final Asset HUB = new Asset("OSS", Asset.Type.SUBSTATION, new Position(54, 2), null, null, null);
    private static final Asset TURBINE = new Asset("A1", Asset.Type.TURBINE, null, "OSS", null, null);
    private static final Task WEAR = with(with(TestFarm.RESET, "id", "wear"), "perYear", 0.0);
    private static final Task SERVICE = with(TestFarm.SERVICE, "perYear", 0.0);
    private static final Task WORN = with(with(WEAR, "id", "worn"), "weibull", new Weibull(3, 9));
    private static final VesselType BOAT =
            with(with(TestFarm.plain().vessels().getFirst(), "staysOffshore", true), "tasks", List.of());
    private static final VesselType CRAFT = with(BOAT, "id", "craft");
    private static final Farm FARM = laidOut();

    private static Farm laidOut() {
        Farm plain = TestFarm.plain();
        return new Farm(
                plain.name(),
                List.of("A1"),
                plain.production(),
                plain.overlap(),
                plain.timeZone(),
                plain.shifts(),
                List.of(with(plain.bases().getFirst(), "berths", Map.of())),
                List.of(BOAT, CRAFT),
                List.of(WEAR, SERVICE, WORN),
                List.of(HUB, TURBINE),
                List.of(new TurbineModel("big", plain.production().powerCurve())),
                new Port(80, 1, 12, 0, 0),
                Map.of(),
                0,
                0);
    }

    @Test
    void everyTermOfAFarmsLifeHasItsLine() {
        List<Farm> changed = new ArrayList<>();
        Map.of(
                        "inflation",
                        0.02,
                        "forecastError",
                        0.1,
                        "fixedCosts",
                        Map.of("insurance", 9.0),
                        "models",
                        List.of(),
                        "port",
                        new Port(80, 2, 12, 0, 0),
                        "bases",
                        List.of(with(FARM.bases().getFirst(), "position", new Position(53, 0))))
                .forEach((name, value) -> changed.add(with(FARM, name, value)));
        Map.of("position", new Position(54, 2.1), "commissioned", LocalDate.of(2020, 1, 1), "model", "big")
                .forEach((name, value) -> changed.add(with(FARM, "layout", List.of(HUB, with(TURBINE, name, value)))));
        Map.of(
                        "workHours",
                        8.0,
                        "jackingHours",
                        2.0,
                        "fieldKm",
                        9.0,
                        "portCall",
                        new PortCall(14, 12),
                        "daughterCraft",
                        List.of("craft"),
                        "transit",
                        new Limits(4, 25),
                        "daylight",
                        true)
                .forEach((name, value) -> changed.add(with(FARM, "vessels", List.of(with(BOAT, name, value), CRAFT))));
        Map.of(
                        "assets",
                        List.of("cable"),
                        "weibull",
                        new Weibull(2, 20),
                        "renews",
                        List.of("worn"),
                        "outputLoss",
                        0.5,
                        "remote",
                        true,
                        "part",
                        new Part(30, 1),
                        "tow",
                        Tow.USUAL,
                        "lift",
                        false)
                .forEach((name, value) ->
                        changed.add(with(FARM, "tasks", List.of(with(WEAR, name, value), SERVICE, WORN))));
        Map.of("every", new Interval(365, 90, null, null), "stopsAsset", false, "keepsStopped", true)
                .forEach((name, value) ->
                        changed.add(with(FARM, "tasks", List.of(WEAR, with(SERVICE, name, value), WORN))));

        assertThat(changed.stream().map(TermsInWordsTest::changes))
                .allSatisfy(lines -> assertThat(lines).hasSize(1))
                .doesNotHaveDuplicates()
                .contains(List.of(new Outputs.Change(
                        "terms", "Task wear: part changed", "none", "1 in stock, delivered in 30 days")));
    }

    private static List<Outputs.Change> changes(Farm changed) {
        return TermsInWords.changes(terms(FARM), terms(changed));
    }

    private static Terms terms(Farm farm) {
        Instant start = farm.calendar().firstAtOrAfter(Instant.parse("2025-01-01T00:00:00Z"));
        return new Terms(
                SeasonTerms.of(farm, Fleet.NONE, Policy.DEFAULT, start, 10, List.of(), 0), Duration.ZERO, true);
    }

    @SuppressWarnings("unchecked")
    private static <T extends Record> T with(T record, String name, Object value) {
        RecordComponent[] parts = record.getClass().getRecordComponents();
        try {
            Object[] values = new Object[parts.length];
            for (int at = 0; at < parts.length; at++) {
                values[at] = parts[at].getName().equals(name)
                        ? value
                        : parts[at].getAccessor().invoke(record);
            }
            return (T) record.getClass()
                    .getConstructor(
                            Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(name, e);
        }
    }
}
