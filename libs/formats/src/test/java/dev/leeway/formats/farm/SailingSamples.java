package dev.leeway.formats.farm;

import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.table.TableWriter;
import dev.leeway.offshore.Farm;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;

/** A farm on Berlin's clock with two bases, for the tests of work orders and crew lists. */
final class SailingSamples {
    static final String YAML = """
            turbines: 12
            timeZone: Europe/Berlin
            pricePerMwh: 80
            hubHeightM: 100
            powerCurve: [[3, 0], [13, 8000], [25, 8000]]
            responseMinutes: 30
            bases:
              - {id: harbour, distanceKm: 40, annualCost: 0, technicians: 24, berths: {ctv: 2}}
              - {id: estuary, distanceKm: 60, annualCost: 0, technicians: 12, berths: {ses: 1}}
            vessels:
              - {id: ctv, annualCost: 0, speedKnots: 22, technicians: 12, costPerKm: 8, dockHours: 0.25, maxWaveM: 1.5, maxWindMs: 20}
              - {id: ses, annualCost: 0, speedKnots: 35, technicians: 12, costPerKm: 9, dockHours: 0.25, maxWaveM: 2, maxWindMs: 20,
                 responseMinutes: 45}
            tasks:
              - {id: service, kind: preventive, perYear: 12, hours: 6, technicians: 3, cost: 0, penalty: 1000}
              - {id: repair, kind: corrective, perTurbineYear: 5, hours: 3, technicians: 3, cost: 0, penalty: 1000,
                 skills: [HV x2, rescue], responseMinutes: 20}
            """;
    static final Farm FARM =
            FarmFile.read(file("farm.yaml", YAML), ReadOptions.DEFAULT).value();

    private SailingSamples() {}

    static Source file(String name, String text) {
        return Source.upload(name, text.getBytes(StandardCharsets.UTF_8));
    }

    static Instant at(String local) {
        return LocalDateTime.parse(local).atZone(FARM.timeZone()).toInstant();
    }

    static Source written(TableWriter.Sheet sheet, String ending) throws IOException {
        var out = new ByteArrayOutputStream();
        if (ending.equals("xlsx")) {
            TableWriter.xlsx(out, List.of(sheet));
        } else {
            TableWriter.csv(out, sheet.header(), sheet.rows());
        }
        return Source.upload("export." + ending, out.toByteArray());
    }
}
