package dev.leeway.inventory.internal.supply;

import java.time.LocalDate;

/**
 * One item's part of its supplier's order of a day.
 *
 * @param quantity in steps
 * @param covers the periods from its delivery until the next one that is planned
 * @param fee its share of the delivery's fee, which its books are charged
 * @param note whole sentences on what the supplier's terms or the display did to the quantity; empty if nothing
 */
public record Allotment(LocalDate date, int quantity, int covers, double fee, String note) {}
