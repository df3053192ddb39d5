package dev.leeway.formats.internal;

import dev.leeway.formats.check.FileKind;
import java.util.List;

/** The fields of each kind of table that a person may choose a column for, in their words. */
final class OfferedFields {
    private static final List<String> SPEEDS = List.of("m/s", "knots", "km/h", "mph", "ft/s", "0.1 m/s");
    private static final Offered DATE = needed("date", "Date");
    private static final Offered ITEM = optional("item", "Item");
    private static final Offered LOCATION = optional("location", "Location");
    private static final Offered CLOSED = optional("closed", "Closed");
    private static final Offered HOLIDAY = optional("holiday", "Holiday");
    private static final Offered PROMOTION = optional("promotion", "Promotion");

    record Offered(String name, String label, boolean required, List<String> units) {}

    private static final List<Offered> WORK_ORDERS = List.of(
            needed("id", "Work order"),
            needed("asset", "Turbine or other asset"),
            needed("task", "Task"),
            optional("hours", "Hours still to do"),
            optional("technicians", "Technicians"),
            optional("skills", "Skills"),
            optional("opened", "Opened"),
            optional("earliest", "Not before"),
            optional("due", "Due"),
            optional("priority", "Priority"),
            optional("value", "Value"),
            optional("status", "Status"),
            optional("team", "Team so far"));
    private static final List<Offered> CREW = List.of(
            needed("name", "Name"),
            needed("base", "Base"),
            optional("skills", "Skills"),
            optional("rotation", "Rotation"),
            optional("first-day", "A first day at work"),
            optional("absent", "Absences"),
            optional("hours", "Most hours in a shift"),
            optional("nights", "Works nights"));

    private OfferedFields() {}

    static List<Offered> of(FileKind kind) {
        return switch (kind) {
            case SALES ->
                List.of(
                        DATE,
                        ITEM,
                        optional("quantity", "Quantity"),
                        optional("variant", "Variant or size"),
                        LOCATION,
                        optional("void", "Voided or cancelled"),
                        optional("receipt", "Receipt or order"),
                        optional("sold-out", "Sold out"),
                        CLOSED,
                        HOLIDAY,
                        PROMOTION);
            case WEATHER ->
                List.of(
                        needed("time", "Time"),
                        optional("hour", "Hour, if it stands apart"),
                        new Offered("wind", "Wind speed", false, SPEEDS),
                        optional("wind-u", "Wind, eastward part"),
                        optional("wind-v", "Wind, northward part"),
                        new Offered("wave", "Wave height", false, List.of("m", "cm", "feet")),
                        optional("variable", "Quantity, if each row names one"),
                        optional("value", "Value of that quantity"),
                        optional("height", "Height of the wind"),
                        optional("quality", "Quality flag"));
            case FAILURES ->
                List.of(
                        needed("time", "Start"),
                        optional("end", "End"),
                        new Offered("duration", "Duration", false, List.of("h", "min", "s", "d")),
                        optional("turbine", "Turbine"),
                        optional("task", "Task"),
                        optional("status", "Status"),
                        optional("code", "Code"),
                        optional("message", "Message"),
                        optional("category", "Category"));
            case POWER_CURVE ->
                List.of(
                        new Offered("wind", "Wind speed", true, SPEEDS),
                        new Offered("power", "Power", true, List.of("kW", "MW", "W")));
            case PRICES ->
                List.of(
                        needed("time", "Time"),
                        optional("hour", "Hour, if it stands apart"),
                        new Offered("price", "Price", true, List.of("per MWh", "per kWh", "cents/kWh")));
            case FORECAST -> List.of(DATE, ITEM, LOCATION, needed("mean", "Forecast"), optional("sd", "Its spread"));
            case ADJUSTMENTS ->
                List.of(DATE, ITEM, LOCATION, optional("factor", "Factor"), optional("extra", "Extra units"), CLOSED);
            case OWN_ORDERS ->
                List.of(
                        optional("order-date", "Day of the order"),
                        optional("delivery-date", "Day of the delivery"),
                        ITEM,
                        LOCATION,
                        needed("ordered", "Units ordered"));
            case CALENDAR -> List.of(DATE, ITEM, LOCATION, CLOSED, HOLIDAY, PROMOTION);
            case LAYOUT ->
                List.of(
                        needed("id", "Name"),
                        needed("type", "Type"),
                        optional("latitude", "Latitude"),
                        optional("longitude", "Longitude"),
                        optional("upstream", "Next towards the shore"),
                        optional("commissioned", "Commissioned"),
                        optional("model", "Model"));
            case WORK_ORDERS -> WORK_ORDERS;
            case CREW -> CREW;
        };
    }

    static String seriesLabel(FileKind kind) {
        return switch (kind) {
            case SALES -> "Units sold";
            case WEATHER -> "Daily mean of the wind, or else the waves";
            case FAILURES -> "Failures";
            case PRICES -> "Price per MWh";
            default -> "";
        };
    }

    private static Offered needed(String name, String label) {
        return new Offered(name, label, true, List.of());
    }

    private static Offered optional(String name, String label) {
        return new Offered(name, label, false, List.of());
    }
}
