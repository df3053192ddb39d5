package dev.leeway.offshore.internal.life;

/** What a job has beyond its visits left. Times are in hours from the season's start. */
public final class JobState {
    /** Hours that differ by less are the same. */
    public static final double SLACK_HOURS = 1e-6;

    /** The work still to do at sea, where progress counts in hours. */
    public double hoursLeft;
    /** When its part comes, or its repair in port ends. */
    public double readyHour;
    /** When it is due, if it is done at intervals; otherwise NaN. */
    public double dueHour = Double.NaN;
    /** How long a jack-up has spent setting itself up at it. */
    public double jackedHours;
    /** Whether its turbine has reached port. */
    public boolean towedIn;

    public JobState(double hoursLeft) {
        this.hoursLeft = hoursLeft;
    }

    /** To the second, so that a stored time reads back as it was. */
    public static double rounded(double hour) {
        return Math.rint(hour * 3600) / 3600;
    }
}
