package dev.leeway.inventory;

/**
 * What an item costs.
 *
 * @param order for each order placed
 * @param unit for each unit ordered
 * @param holding for each unit kept to the next period
 * @param waste for each unit thrown away, on top of its price; negative where it is sold off
 * @param shortage for each unit lost, or in backlog at a period's end
 */
public record Costs(double order, double unit, double holding, double waste, double shortage) {
    public static final Costs NONE = new Costs(0, 0, 0, 0, 0);

    private static final double MOST = 1e12;

    public Costs {
        Require.within("the order cost", order, 0, MOST);
        Require.within("the unit cost", unit, 0, MOST);
        Require.within("the holding cost", holding, 0, MOST);
        Require.within("the waste cost", waste, -unit, MOST);
        Require.within("the shortage cost", shortage, 0, MOST);
    }

    /** The cost of so many orders, and so many units ordered, held, wasted and short. */
    public double of(double orders, double ordered, double held, double wasted, double lacking) {
        return order * orders + unit * ordered + holding * held + waste * wasted + shortage * lacking;
    }
}
