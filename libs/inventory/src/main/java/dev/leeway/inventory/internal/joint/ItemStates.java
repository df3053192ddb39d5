package dev.leeway.inventory.internal.joint;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.desk.TradingDay;
import dev.leeway.inventory.horizon.Expected;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Every stock that one item can have in each period, and where each order takes it, by the reference rule. */
final class ItemStates {
    final Member member;

    /** By period and state. */
    final List<List<Move[]>> moves = new ArrayList<>();

    private final JointProblem problem;
    private final DemandLaw[] laws;
    private final boolean[] takesOrder;
    private List<Stock> stocks;

    /** One order from one stock, and the chances of the next period's states. */
    @SuppressWarnings("ArrayRecordComponent") // They are read in inner loops, and never compared.
    record Move(int quantity, double cost, Expected expected, int[] states, double[] chances) {}

    ItemStates(JointProblem problem, Member member) {
        this.problem = problem;
        this.member = member;
        laws = IntStream.range(0, problem.periods)
                .mapToObj(t -> DemandLaw.of(member.demand().apply(t), problem.effort.tail()))
                .toArray(DemandLaw[]::new);
        takesOrder = problem.orderPeriods(member);
        stocks = List.of(member.stock());
    }

    /** In the period that {@link #extend} comes to next. */
    int states() {
        return stocks.size();
    }

    int demands(int period) {
        return laws[period].most() - laws[period].least() + 1;
    }

    /**
     * The last step of an order gains at most a lost sale, and only if demand over its whole life reaches it. So no more is
     * worth ordering than a newsvendor of that life would take, unless it is to reach the minimum.
     */
    int largestOrder(int period) {
        Item item = member.plain();
        if (!takesOrder[period]) {
            return 0;
        }
        int arrival = problem.arrival[period];
        DemandLaw life = laws[arrival];
        for (int t = arrival + 1; t < Math.min(problem.periods, arrival + member.life()); t++) {
            life = life.plus(laws[t], problem.effort.tail());
        }
        Costs costs = item.costs();
        double gain = Math.max(0, costs.shortage() - costs.unit());
        double loss = costs.unit() + Math.min(0, costs.waste());
        int useful = gain == 0 ? 0 : life.quantile(gain / (gain + loss));
        double toMinimum = costs.unit() > 0 ? Math.ceil(problem.supplier.minimumValue() / costs.unit()) : 0;
        int largest = item.terms().covering((int) Math.min(OrderTerms.NO_LIMIT, Math.max(useful, toMinimum)));
        Double capacity = problem.supplier.capacity();
        return capacity == null || item.load() == 0 ? largest : (int) Math.min(largest, capacity / item.load() + 1e-9);
    }

    int orders(int period) {
        OrderTerms terms = member.plain().terms();
        return 1 + Math.max(0, Math.floorDiv(largestOrder(period) - terms.smallest(), terms.packSize()) + 1);
    }

    /** Adds the moves of the next period. */
    void extend() {
        int period = moves.size();
        OrderTerms terms = member.plain().terms();
        int orders = orders(period);
        Map<Stock, Integer> reached = new LinkedHashMap<>();
        List<Move[]> all = new ArrayList<>();
        for (Stock stock : stocks) {
            Move[] from = new Move[orders];
            for (int i = 0; i < orders; i++) {
                from[i] = move(period, stock, i == 0 ? 0 : terms.smallest() + (i - 1) * terms.packSize(), reached);
            }
            all.add(from);
        }
        moves.add(all);
        stocks = List.copyOf(reached.keySet());
    }

    private Move move(int period, Stock stock, int quantity, Map<Stock, Integer> reached) {
        Item item = member.plain();
        DemandLaw law = laws[period];
        Map<Integer, Double> chances = new TreeMap<>();
        Expected expected = Expected.NOTHING;
        for (int demand = law.least(); demand <= law.most(); demand++) {
            TradingDay day = TradingDay.of(item, stock, quantity, SalesDay.of(problem.date(period), demand));
            double lost = demand - day.ledger().served();
            expected = expected.plus(
                    new Expected(
                            demand,
                            Math.min(quantity, 1),
                            quantity,
                            day.stock().totalOnHand(),
                            day.ledger().wasted(),
                            lost,
                            lost,
                            lost > 0 ? 1 : 0),
                    law.chance(demand));
            // After the last period all stocks are alike.
            Stock left = period + 1 == problem.periods ? Stock.EMPTY : day.stock();
            chances.merge(reached.computeIfAbsent(left, _ -> reached.size()), law.chance(demand), Double::sum);
        }
        return new Move(
                quantity,
                expected.cost(item.costs()),
                expected,
                chances.keySet().stream().mapToInt(Integer::intValue).toArray(),
                chances.values().stream().mapToDouble(Double::doubleValue).toArray());
    }
}
