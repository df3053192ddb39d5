package dev.leeway.formats.farm;

import static dev.leeway.formats.Samples.named;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.offshore.Farm;

/** A small farm with a layout, which each case changes. */
final class FarmSamples {
    static final String LAYOUT = """
            layout:
              - {id: OSS, type: substation, latitude: 54, longitude: 2}
              - {id: A1, type: turbine, latitude: 54.01, longitude: 2, upstream: OSS}
              - {id: A2, type: turbine, latitude: 53.99, longitude: 2, upstream: A1}
            """;
    static final String FARM = LAYOUT + """
            powerCurve: [[3, 0], [25, 8000]]
            hubHeightM: 100
            pricePerMwh: 80
            bases:
              - {id: port, distanceKm: 40, annualCost: 0, technicians: 12, berths: {ctv: 1, sov: 1}}
            vessels:
              - {id: ctv, dayRate: 1, speedKnots: 20, technicians: 12, costPerKm: 9, dockHours: 0.25, maxWaveM: 1.5, maxWindMs: 18}
              - {id: sov, dayRate: 2, speedKnots: 12, technicians: 24, costPerKm: 9, dockHours: 0.25, maxWaveM: 3, maxWindMs: 20, staysOffshore: true}
            tasks:
              - {id: service, kind: preventive, perYear: 2, hours: 6, technicians: 3, cost: 1, penalty: 1}
              - {id: reset, kind: corrective, perTurbineYear: 5, hours: 3, technicians: 2, cost: 0, penalty: 1}
              - {id: splice, kind: corrective, asset: turbine, perAssetYear: 0.01, hours: 4, technicians: 2, cost: 0, penalty: 1}
            """;

    private FarmSamples() {}

    /** @param changes pairs of a text and its replacement */
    static String text(String... changes) {
        String text = FARM;
        for (int at = 0; at < changes.length; at += 2) {
            assertThat(text).contains(changes[at]);
            text = text.replace(changes[at], changes[at + 1]);
        }
        return text;
    }

    static Loaded<Farm> farm(String... changes) {
        return FarmFile.read(named("farm.yaml", text(changes)), ReadOptions.DEFAULT);
    }
}
