package dev.leeway.offshore.engine;

/** A policy: fills the shift's trips from what is known at its start. */
interface Dispatcher {
    void dispatch(double incomePerHour, double windMs);
}
