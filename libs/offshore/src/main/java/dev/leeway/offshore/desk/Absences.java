package dev.leeway.offshore.desk;

import java.util.List;
import java.util.Map;

/**
 * Who cannot work in a shift.
 *
 * @param vessels by name, as in a dispatch
 * @param technicians how many are missing, by base
 */
public record Absences(List<String> vessels, Map<String, Integer> technicians) {
    public static final Absences NONE = new Absences(List.of(), Map.of());
}
