package dev.leeway.planning.fleet.sailing;

import static dev.leeway.planning.fleet.sailing.Copies.farm;

import dev.leeway.offshore.Asset;
import dev.leeway.offshore.Base;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Hire;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Position;
import dev.leeway.offshore.PowerPoint;
import dev.leeway.offshore.Production;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.Shifts;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.WorkOrder;
import dev.leeway.offshore.sailing.WorkOrder.Priority;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The farm of cases/sailing, on whose layout all the mornings here take place. */
final class GridFarm {
    private GridFarm() {}

    /** The farm, forecast and work orders of cases/sailing, on 8 June 2026. */
    static SailingRequest morning(int vessels) {
        var port = new Base("port", 54, 0, 48, 0, Map.of("ctv", 4), new Position(53, 1));
        var ctv = new VesselType("ctv", Hire.allYear(0), 22, 12, 8, 0, 0.25, 1.5, 20, List.of(), false, false, false);
        var repair = new Task("repair", Task.Kind.CORRECTIVE, 5, 3, 3, 3, 0, 0, 50_000, false, false);
        var shifts = new Shifts(LocalTime.of(7, 0), 12, false);
        Farm farm = farm("grid", ZoneOffset.UTC, shifts, grid(), List.of(port), List.of(ctv), List.of(repair));
        Instant midnight = Instant.parse("2026-06-08T00:00:00Z");
        var fleet = new Fleet(List.of(new Fleet.Berthed("port", "ctv", vessels)));
        return begin(farm, fleet, midnight.plusSeconds(7 * 3600))
                .hours(IntStream.range(0, 24)
                        .mapToObj(hour -> new Reading(midnight.plusSeconds(hour * 3600L), 7.0, 0.6))
                        .toList())
                .orders(List.of(
                        repair("WO1", "C4", 1.5, 3, 5700),
                        repair("WO2", "F5", 4, 4, 3900),
                        repair("WO3", "B3", 2, 4, 4900),
                        repair("WO4", "D6", 4, 5, 2900),
                        repair("WO5", "F1", 6.5, 4, 1800),
                        repair("WO6", "D3", 6.5, 4, 5900),
                        repair("WO7", "D1", 5, 5, 5100)))
                .build();
    }

    static WorkOrder repair(String id, String asset, double hours, int team, double value) {
        return new WorkOrder(
                id, asset, "repair", hours, team, List.of(), null, null, null, Priority.NORMAL, value, List.of());
    }

    static SailingRequest.Builder begin(Farm farm, Fleet fleet, Instant start) {
        SeasonTerms terms = SeasonTerms.of(
                        farm, fleet, Policy.PRICED, start, farm.shifts().perYear(), List.of(), 0)
                .withSailingPlans(true);
        return SailingRequest.builder(terms, new Desk(terms).start().state());
    }

    /** Six rows of six, on a substation in their middle. */
    static List<Asset> grid() {
        var layout = new ArrayList<Asset>();
        for (int i = 0; i < 36; i++) {
            var place = new Position(53.3 + 0.025 * (i / 6), 1.4 + 0.01 * (i / 6) + 0.04 * (i % 6));
            layout.add(
                    new Asset("" + (char) ('A' + i / 6) + (i % 6 + 1), Asset.Type.TURBINE, place, "OSS", null, null));
        }
        layout.add(new Asset("OSS", Asset.Type.SUBSTATION, new Position(53.3625, 1.525), null, null, null));
        return layout;
    }

    static Farm farm(
            String name,
            ZoneId zone,
            Shifts shifts,
            List<Asset> layout,
            List<Base> bases,
            List<VesselType> types,
            List<Task> tasks) {
        var curve = List.of(new PowerPoint(3, 0), new PowerPoint(13, 8000), new PowerPoint(25, 8000));
        var production = new Production(curve, 100, 80, List.of());
        List<String> turbines = grid().stream().limit(36).map(Asset::id).toList();
        return new Farm(
                name,
                turbines,
                production,
                Farm.Overlap.MERGE,
                zone,
                shifts,
                bases,
                types,
                tasks,
                layout,
                List.of(),
                null,
                Map.of(),
                0,
                0);
    }
}
