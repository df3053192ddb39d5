package dev.leeway.offshore.engine;

/**
 * Requests vessels. One is requested for a task once its {@code afterJobs} jobs are open and their visits are more than
 * the vessels at hand or on their way can expect to make. The policy has the last word.
 */
final class Charters {
    /** The share of a vessel's shifts that is counted on for one task, after weather and other work. */
    private static final double DEPENDABLE = 0.5;

    private Charters() {}

    static void request(Season season) {
        Rules rules = season.rules;
        Books books = season.books;
        for (int v = 0; v < rules.vessels; v++) {
            int route = rules.routeOfVessel[v];
            if (!rules.onRequest[route] || books.shift < books.leaves[v] || season.away[v]) {
                continue;
            }
            int arrives = books.shift + rules.mobilisationShifts[route];
            if (arrives < season.timetable.shifts
                    && season.timetable.inSeason[arrives * rules.types + rules.type[route]]
                    && isWanted(season, route, arrives)) {
                books.charter(v);
            }
        }
    }

    private static boolean isWanted(Season season, int route, int arrives) {
        Rules rules = season.rules;
        Outlook outlook = season.outlook;
        int shift = season.books.shift;
        int stay = Math.min(rules.charterShifts[route], season.timetable.shifts - arrives);
        double jobs = 0;
        double prize = 0;
        for (int i = 0; i < rules.tasks; i++) {
            JobQueue queue = season.books.queues[i];
            if (queue.size() == 0 || !rules.canDo[route * rules.tasks + i] || queue.visitsLeft[queue.head] > stay) {
                continue;
            }
            double own =
                    outlook.supplyFrom(i, shift) - (rules.corrective[i] ? outlook.supplyFrom(i, arrives + stay) : 0);
            double uncovered = queue.work - DEPENDABLE * (own + onTheirWay(season, i));
            if (uncovered > 0) {
                double waiting = Math.ceil(queue.size() * uncovered / queue.work);
                double saved = rules.corrective[i] ? outlook.incomeLeft[arrives] : 0;
                double gain = rules.penalty[i] + saved - rules.visits[i] * rules.visitCost[i];
                jobs += waiting;
                prize += gain > 0 ? waiting * gain : 0;
            }
        }
        double cost = rules.mobilisationCost[route] + stay * rules.shiftRate[route];
        return jobs >= rules.afterJobs[route] && season.dispatcher.charters(prize, cost);
    }

    /** The visits of a task that the vessels already requested could make in calm weather. */
    private static double onTheirWay(Season season, int task) {
        Rules rules = season.rules;
        double visits = 0;
        for (int v = 0; v < rules.vessels; v++) {
            int route = rules.routeOfVessel[v];
            if (rules.onRequest[route] && season.books.shift < season.books.leaves[v]) {
                visits += rules.charterShifts[route] * rules.fullLoad[route * rules.tasks + task];
            }
        }
        return visits;
    }
}
