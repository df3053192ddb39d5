package dev.leeway.inventory;

/** Something that is sold and not ordered, and how much of an item one of it takes, with nested recipes resolved. */
public record Dish(String name, double amount) {
    public Dish {
        Require.within("the amount in " + name, amount, 1e-9, 1e9);
    }
}
