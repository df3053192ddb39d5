package dev.leeway.inventory.internal.joint;

import dev.leeway.inventory.horizon.Outlook;

/**
 * What one item of a joint plan is expected to bring.
 *
 * @param outlook in steps
 * @param fees its share of the supplier's
 */
public record Prospect(Outlook outlook, double fees) {}
