package dev.leeway.inventory;

import java.time.LocalDate;

/** What is known about a day before it comes. */
public record CalendarDay(LocalDate date, boolean closed, boolean holiday, boolean promotion) {}
