package dev.leeway.offshore.internal;

import dev.leeway.core.internal.Features;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.engine.Rules;
import java.util.Optional;

/** What the other forms of a season support. The reference is {@link dev.leeway.offshore.engine.Season}. */
public final class FarmFeatures {
    /** This list never grows, but for a field that has no bearing on a season. Other farms run on the CPU. */
    public static final Features CUDA_KERNEL = Features.of(Farm.class, """
            Farm: name turbines production overlap timeZone shifts bases vessels tasks inflation
            Overlap: ADD MERGE
            Production: powerCurve hubHeightM pricePerMwh prices
            PowerPoint: windMs kw
            Price: from perMwh
            Shifts: firstStart hours calmWindows
            Base: id distanceKm annualCost technicians technicianSalary berths
            VesselType: id hire speedKnots technicians costPerKm co2KgPerKm dockHours
            VesselType: maxWaveM maxWindMs tasks nights staysOffshore ownCrew responseMinutes
            Hire: annualCost dayRate from to charter
            Charter: mobilisationDays mobilisationCost days afterJobs
            Task: id kind perYear hours maxHoursPerVisit technicians
            Task: setupHours cost penalty vesselStays dayOnly skills responseMinutes
            Kind: PREVENTIVE CORRECTIVE
            """);

    /**
     * The integer programmes behind a bound. Other farms get no bound, and are studied by simulation. A layout is only a
     * map as long as no task names its cables or substations.
     */
    public static final Features PROGRAMMES = CUDA_KERNEL.and("""
            Farm: fixedCosts forecastError layout
            Asset: id type position upstream
            Type: TURBINE SUBSTATION
            Base: position
            Position: latitude longitude
            VesselType: fieldKm
            Charter: extendable
            """);

    private FarmFeatures() {}

    /** What keeps a fleet's season of so many shifts from the CUDA kernel, which has only the thesis's rules. */
    public static Optional<String> beyondKernel(Rules rules, int shifts) {
        if (rules.merge) {
            return Optional.of("overlap: merge");
        }
        if (rules.tasks > Long.SIZE) {
            return Optional.of("more than 64 tasks");
        }
        if (shifts > rules.farm.shifts().perYear()) {
            return Optional.of("a season of more than a year");
        }
        if (rules.routes > 0 && rules.onRequest[rules.routes - 1]) {
            return Optional.of("a charter");
        }
        return rules.byTask.anyAlone ? Optional.of("a lift") : CUDA_KERNEL.beyond(rules.farm);
    }
}
