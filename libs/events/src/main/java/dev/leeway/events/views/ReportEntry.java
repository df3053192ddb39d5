package dev.leeway.events.views;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;

/** One report or review, as it came. */
public record ReportEntry(Instant time, String type, JsonNode report) {}
