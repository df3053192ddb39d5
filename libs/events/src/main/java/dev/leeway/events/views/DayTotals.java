package dev.leeway.events.views;

import dev.leeway.inventory.desk.Ledger;
import java.time.LocalDate;

/** What all items of a timeline booked on one day. The ledger's {@code days} is how many items closed it. */
public record DayTotals(LocalDate date, Ledger ledger) {}
