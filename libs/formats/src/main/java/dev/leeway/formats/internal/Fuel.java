package dev.leeway.formats.internal;

/** What a farm file assumes of a vessel's fuel. */
public final class Fuel {
    /** Marine gas oil. */
    private static final double CO2_KG_PER_LITRE = 2.7;

    private Fuel() {}

    public static double co2Kg(double litres) {
        return litres * CO2_KG_PER_LITRE;
    }
}
