package dev.leeway.inventory.forecast;

/**
 * What an item has really sold, counted without any model. Orders are checked against it.
 *
 * @param periods the open periods since its first sale, or all of them if it has had none
 * @param most the most that it has ever sold in one period, apart from firm extras
 * @param high what it sells in a very good period, leaving out the few that stand alone
 * @param least the least that it has lately sold in periods like the one in which today's order arrives
 * @param unreported the latest periods running for which no sales have been sent, although it usually trades then
 * @param unsold the latest open periods running without a sale, if that is far from its habit; else 0
 * @param vouched whether the planner's own forecast, or the history that it borrows, stands in for its own
 * @param foreseen where the record is too short to judge by, the most that the planner's own forecast allows; else 0
 * @param slumped if the last two open periods sold far less than their like before, what the period in which today's
 *     order arrives would sell at that rate; else 0
 * @param closedBefore whether it was closed for a week or more round that date in both of the last two years, while no
 *     such closure is known of this year
 * @param dueBack if it has been off sale for long and was just back a year before that date, what it sold then; else 0
 * @param daysOff how many of the last four days of that weekday sold nothing, in weeks that otherwise traded
 */
public record Evidence(
        int periods,
        double most,
        double high,
        double least,
        int unreported,
        int unsold,
        boolean vouched,
        double foreseen,
        double slumped,
        boolean closedBefore,
        double dueBack,
        int daysOff) {}
