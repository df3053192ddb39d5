package dev.leeway.system;

import static dev.leeway.system.RunningStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.events.views.FarmView;
import dev.leeway.offshore.sailing.SailingPlan;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A live farm of four turbines and two boats, whose first shift starts in some hours and is calm. */
public record SailingFarm(Http api, String name, Instant shift) {
    public static final String CREW = """
            name,base,skills
            Ada,port,hv
            Bram,port,
            Carys,port,
            Dev,port,
            Elin,port,
            Femi,port,
            Greta,port,
            Hugo,port,
            """;

    public static final String ORDERS = """
            id,asset,task,hours,skills,status
            WO1,A1,reset,,,open
            WO2,A2,repair,5,HV,open
            WO3,B1,reset,,,open
            WO4,B2,repair,,,waiting for parts
            """;

    private static final String TERMS = """
            name: %s
            pricePerMwh: 90
            hubHeightM: 100
            powerCurve: [[3, 0], [12, 8000], [25, 8000]]
            shifts: {firstStart: "%s", hours: 12, nights: true}
            bases:
              - {id: port, distanceKm: 22, latitude: 53.0, longitude: 1.0, annualCost: 0, technicians: 12, berths: {ctv: 2}}
            vessels:
              - {id: ctv, annualCost: 500000, speedKnots: 24, technicians: 12, costPerKm: 9, dockHours: 0.25, maxWaveM: 1.5, maxWindMs: 18}
            tasks:
              - {id: reset, kind: corrective, perTurbineYear: 5, hours: 3, technicians: 2, cost: 0, penalty: 50000}
              - {id: repair, kind: corrective, perTurbineYear: 2, hours: 8, technicians: 3, cost: 2000, penalty: 80000}
            layout:
              - {id: A1, type: turbine, latitude: 53.20, longitude: 1.00}
              - {id: A2, type: turbine, latitude: 53.21, longitude: 1.00}
              - {id: B1, type: turbine, latitude: 53.20, longitude: 1.02}
              - {id: B2, type: turbine, latitude: 53.21, longitude: 1.02}
            """;

    public String live() {
        return "live/farms/" + Http.encode(name);
    }

    public void register(Map<String, Object> more) {
        String terms = TERMS.formatted(name, LocalTime.ofInstant(shift, ZoneOffset.UTC));
        Map<String, Object> form = new HashMap<>(more);
        form.putAll(Map.of("farm", new Http.Upload("farm.yaml", terms), "fleet", "port:ctv=2"));
        api.form("live/farms", form).ok();
        eventually(this::view);
    }

    public Http.Answer upload(String kind, String content) {
        return api.form(live() + "/" + kind, Map.of("file", new Http.Upload(kind + ".csv", content)));
    }

    /** Sends nine calm days, and opens the shift. */
    public void open() {
        String calm = IntStream.range(0, 9 * 24)
                .mapToObj(hour -> shift.plus(hour, ChronoUnit.HOURS) + ",10,0.8")
                .collect(Collectors.joining("\n", "time,wind_ms,wave_m\n", "\n"));
        api.form(live() + "/weather", Map.of("file", new Http.Upload("calm.csv", calm), "forecast", true))
                .ok();
        api.post(live() + "/open", Map.of("shift", shift)).ok();
    }

    /** The optimiser's, once it has come. */
    public SailingPlan thoroughPlan() {
        var plan = new AtomicReference<SailingPlan>();
        eventually(() -> {
            FarmView view = view();
            assertThat(view.latest()).isNotNull();
            assertThat(view.sailing().optimising()).isFalse();
            plan.set(view.latest().sailingPlan());
        });
        return plan.get();
    }

    public Http.Answer report(String kind, Map<String, Object> fields) {
        Map<String, Object> body = new HashMap<>(fields);
        body.putAll(Map.of("timeline", "live", "farm", name));
        return api.post("reports/" + kind, body);
    }

    public Http.Answer absent(String technician) {
        return report(
                "absence",
                Map.of(
                        "technician",
                        technician,
                        "from",
                        shift,
                        "until",
                        shift.plus(1, ChronoUnit.DAYS),
                        "reason",
                        "flu"));
    }

    public FarmView view() {
        return api.get("timelines/" + live(), FarmView.class);
    }
}
