package dev.leeway.messaging.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hibernate.reactive.mutiny.Mutiny;

/** A query of a service's own tables in HQL, with the conditions that a request happens to have. */
public final class Selection {
    private final Database database;
    private final String from;
    private final List<String> conditions = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();

    /** @param total of all pages */
    public record Page<T>(long total, List<T> items) {
        public <V> Page<V> map(Function<T, V> view) {
            return new Page<>(total, items.stream().map(view).toList());
        }
    }

    /** {@code from} is what follows that word, joins included. */
    public Selection(Database database, String from) {
        this.database = database;
        this.from = from;
    }

    /** Each {@code ?} of the condition stands for one of the values. */
    public Selection where(String condition, Object... given) {
        var numbered = new StringBuilder();
        int next = 0;
        for (int i = 0; i < condition.length(); i++) {
            char each = condition.charAt(i);
            numbered.append(each);
            if (each == '?') {
                values.add(given[next++]);
                numbered.append(values.size());
            }
        }
        conditions.add("(" + numbered + ")");
        return this;
    }

    /** An empty value asks for all. */
    public Selection whereGiven(String condition, String value) {
        return value.isEmpty() ? this : where(condition, Texts.storable(value));
    }

    /** {@code rest} follows the conditions: a grouping, an order, or nothing. */
    public <T> List<T> list(String columns, String rest, int offset, int limit, Class<T> type) {
        String hql = "select " + columns + " from " + from + " where " + String.join(" and ", conditions) + " " + rest;
        return database.read(session -> {
            Mutiny.SelectionQuery<T> query = session.createSelectionQuery(hql, type);
            for (int i = 0; i < values.size(); i++) {
                query.setParameter(i + 1, values.get(i));
            }
            return query.setFirstResult(offset).setMaxResults(limit).getResultList();
        });
    }

    public <T> List<T> all(String columns, String rest, Class<T> type) {
        return list(columns, rest, 0, Integer.MAX_VALUE, type);
    }

    public <T> Optional<T> first(String columns, String rest, Class<T> type) {
        return list(columns, rest, 0, 1, type).stream().findFirst();
    }

    public <T> Page<T> page(String columns, String order, int offset, int limit, Class<T> type) {
        List<T> items = list(columns, "order by " + order, offset, limit, type);
        boolean isLast = items.size() < limit && (offset == 0 || !items.isEmpty());
        return new Page<>(
                isLast
                        ? (long) offset + items.size()
                        : first("count(*)", "", Long.class).orElseThrow(),
                items);
    }
}
