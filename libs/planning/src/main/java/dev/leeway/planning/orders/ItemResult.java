package dev.leeway.planning.orders;

import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.desk.Ledger;
import java.util.List;

/** How one item's season went. The decisions may be left out where only the totals are wanted. */
public record ItemResult(String item, Ledger ledger, List<Decision> decisions) {}
