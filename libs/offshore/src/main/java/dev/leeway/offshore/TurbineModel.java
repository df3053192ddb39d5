package dev.leeway.offshore;

import java.util.List;

/** A make of turbine with a power curve of its own, at the farm's hub height. */
public record TurbineModel(String id, List<PowerPoint> powerCurve) {
    public TurbineModel {
        Checks.id(id);
        powerCurve = new Production(powerCurve, 1, 0, List.of()).powerCurve();
    }
}
