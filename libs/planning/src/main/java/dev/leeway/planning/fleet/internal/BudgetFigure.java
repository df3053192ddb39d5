package dev.leeway.planning.fleet.internal;

import dev.leeway.offshore.desk.SeasonResult;

/** What a budget says of each period, in the order of its tables. */
public enum BudgetFigure {
    BASES("bases", "Bases"),
    TECHNICIANS("technicians", "Salaries"),
    VESSELS("vessels", "Vessels"),
    CHARTERS("charters", "Charters"),
    TRIPS("trips", "Trips"),
    VISITS("visits", "Parts"),
    FIXED("fixed", "Fixed costs"),
    DIRECT_COST("directCost", "Spent"),
    LOST_INCOME("lostIncome", "Income lost"),
    TOTAL_COST("totalCost", "Spent and lost"),
    AVAILABILITY("availability", "Availability by time"),
    ENERGY_AVAILABILITY("energyAvailability", "Availability by energy");

    /** Its name in JSON. */
    public final String key;

    public final String label;

    BudgetFigure(String key, String label) {
        this.key = key;
        this.label = label;
    }

    public boolean isShare() {
        return this == AVAILABILITY || this == ENERGY_AVAILABILITY;
    }

    /** Whether it is one of the parts of {@link #DIRECT_COST}. */
    public boolean isKind() {
        return compareTo(DIRECT_COST) < 0;
    }

    public double of(SeasonResult period) {
        return switch (this) {
            case BASES -> period.costs().bases();
            case TECHNICIANS -> period.costs().technicians();
            case VESSELS -> period.costs().vessels();
            case CHARTERS -> period.costs().charters();
            case TRIPS -> period.costs().trips();
            case VISITS -> period.costs().visits();
            case FIXED -> period.costs().fixed();
            case DIRECT_COST -> period.costs().direct();
            case LOST_INCOME ->
                period.costs().preventiveDowntime() + period.costs().correctiveDowntime();
            case TOTAL_COST -> period.totalCost();
            case AVAILABILITY -> period.availability();
            case ENERGY_AVAILABILITY -> period.energyAvailability();
        };
    }
}
