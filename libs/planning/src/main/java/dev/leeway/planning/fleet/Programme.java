package dev.leeway.planning.fleet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A minimising integer programme. Each variable belongs to a shift, by which {@link Stretches} takes it apart. */
final class Programme {
    static final double UNBOUNDED = Double.POSITIVE_INFINITY;
    /** The shift of a variable that belongs to the whole season. */
    static final int SEASON = -1;

    final List<Variable> variables = new ArrayList<>();
    final List<Row> rows = new ArrayList<>();
    double constant;

    private int shift = SEASON;

    record Variable(String name, double least, double most, double cost, boolean whole, int shift) {}

    static final class Row {
        final int index;
        final double least;
        final double most;
        int[] variables = new int[4];
        double[] coefficients = new double[4];
        int size;

        private Row(int index, double least, double most) {
            this.index = index;
            this.least = least;
            this.most = most;
        }

        /** Name each variable once. */
        Row add(int variable, double coefficient) {
            if (size == variables.length) {
                variables = Arrays.copyOf(variables, 2 * size);
                coefficients = Arrays.copyOf(coefficients, 2 * size);
            }
            if (coefficient != 0) {
                variables[size] = variable;
                coefficients[size++] = coefficient;
            }
            return this;
        }
    }

    /** The variables that follow belong to this shift. */
    void enter(int current) {
        shift = current;
    }

    int amount(double most, double cost) {
        return variable("", 0, most, cost, false);
    }

    int whole(double most, double cost) {
        return variable("", 0, most, cost, true);
    }

    int variable(String name, double least, double most, double cost, boolean whole) {
        variables.add(new Variable(name, least, most, cost, whole, shift));
        return variables.size() - 1;
    }

    Row atMost(double most) {
        return between(-UNBOUNDED, most);
    }

    Row between(double least, double most) {
        rows.add(new Row(rows.size(), least, most));
        return rows.getLast();
    }

    double cost(double[] values) {
        double sum = constant;
        for (int v = 0; v < values.length; v++) {
            sum += variables.get(v).cost() * values[v];
        }
        return sum;
    }
}
