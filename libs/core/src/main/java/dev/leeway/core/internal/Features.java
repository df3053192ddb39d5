package dev.leeway.core.internal;

import dev.leeway.core.Default;
import dev.leeway.core.Labels;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a model that a kernel or a programme supports: components of its records, and constants of its enums.
 * Whatever is not listed is unsupported, so a part that the model gains is never silently ignored. Such a component
 * counts only where it differs from its {@link Default}, or without one from null, false, 0 or empty.
 */
public final class Features {
    private final Class<? extends Record> model;
    private final Set<String> listed;
    private final Set<String> unlisted = new TreeSet<>();
    private final Map<Class<?>, List<RecordComponent>> telling = new ConcurrentHashMap<>();

    private Features(Class<? extends Record> model, Set<String> listed) {
        this.model = model;
        this.listed = listed;
        collect(model, unlisted);
        for (String part : listed) {
            if (!unlisted.remove(part)) {
                throw new IllegalArgumentException(model.getSimpleName() + " has no part " + part + ".");
            }
        }
    }

    /** Each line names a type and its parts, as in "Costs: order unit". */
    public static Features of(Class<? extends Record> model, String lines) {
        return new Features(model, parse(lines));
    }

    public Features and(String lines) {
        Set<String> more = parse(lines);
        more.addAll(listed);
        return new Features(model, more);
    }

    public Features without(String lines) {
        Set<String> fewer = new HashSet<>(listed);
        fewer.removeAll(parse(lines));
        return new Features(model, fewer);
    }

    /** The model's parts that are not supported, such as Costs.waste. */
    public List<String> unlisted() {
        return List.copyOf(unlisted);
    }

    public boolean cover(Record value) {
        return beyond(value).isEmpty();
    }

    /** The name of an unsupported part that the value uses. */
    public Optional<String> beyond(Record value) {
        return unlisted.isEmpty() ? Optional.empty() : used(value).findFirst();
    }

    /** The names of all such parts. */
    public List<String> allBeyond(Record value) {
        return used(value).distinct().toList();
    }

    private Stream<String> used(@Nullable Object value) {
        return switch (value) {
            case Record record ->
                telling.computeIfAbsent(record.getClass(), this::telling).stream()
                        .flatMap(part -> used(record, part));
            case Enum<?> constant when unlisted.contains(name(constant)) -> Stream.of(Labels.of(constant));
            case Collection<?> all -> all.stream().flatMap(this::used);
            case Map<?, ?> all -> used(all.values());
            case null, default -> Stream.empty();
        };
    }

    /** The components that are unsupported or may hold something that is. Every plan asks, so the rest are not read. */
    private List<RecordComponent> telling(Class<?> type) {
        return Stream.of(type.getRecordComponents())
                .filter(part -> {
                    Set<String> within = new HashSet<>(Set.of(name(part)));
                    collect(part.getGenericType(), within);
                    return within.stream().anyMatch(unlisted::contains);
                })
                .toList();
    }

    private Stream<String> used(Record record, RecordComponent part) {
        Object value = read(record, part);
        if (unlisted.contains(name(part))) {
            return isDefault(value, part.getAnnotation(Default.class)) ? Stream.empty() : Stream.of(part.getName());
        }
        return used(value);
    }

    private static boolean isDefault(@Nullable Object value, @Nullable Default usual) {
        String text = usual == null ? "" : usual.value();
        return switch (value) {
            case null -> true;
            case Number number -> number.doubleValue() == (text.isEmpty() ? 0 : Double.parseDouble(text));
            case Boolean flag -> flag == Boolean.parseBoolean(text);
            case Collection<?> all -> all.isEmpty() && text.length() <= "[]".length();
            case Map<?, ?> all -> all.isEmpty() && text.length() <= "{}".length();
            default -> value.toString().equals(text);
        };
    }

    private static @Nullable Object read(Record record, RecordComponent part) {
        try {
            return part.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(name(part) + " cannot be read.", e);
        }
    }

    private static void collect(Type type, Set<String> parts) {
        if (type instanceof ParameterizedType generic) {
            Stream.of(generic.getActualTypeArguments()).forEach(each -> collect(each, parts));
        } else if (type instanceof Class<?> plain && plain.isRecord()) {
            for (RecordComponent part : plain.getRecordComponents()) {
                if (parts.add(name(part))) {
                    collect(part.getGenericType(), parts);
                }
            }
        } else if (type instanceof Class<?> plain
                && plain.isEnum()
                && plain.getName().startsWith("dev.leeway.")) {
            Stream.of(plain.getEnumConstants()).forEach(constant -> parts.add(name((Enum<?>) constant)));
        }
    }

    private static Set<String> parse(String lines) {
        Set<String> parts = new HashSet<>();
        lines.lines()
                .map(line -> line.strip().split(":? +", -1))
                .forEach(words -> Stream.of(words).skip(1).forEach(word -> parts.add(words[0] + "." + word)));
        return parts;
    }

    private static String name(RecordComponent part) {
        return part.getDeclaringRecord().getSimpleName() + "." + part.getName();
    }

    private static String name(Enum<?> constant) {
        return constant.getDeclaringClass().getSimpleName() + "." + constant.name();
    }
}
