package dev.leeway.dashboard;

import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Clients and servers take "." and ".." out of a path, encoded or not. So a name that is one of them, after any number of
 * tildes, is written there with one tilde more.
 */
@Provider
public class DottedNames implements ParamConverterProvider, ParamConverter<String> {
    private static final Pattern DOTS = Pattern.compile("~*\\.\\.?");

    @Override
    @SuppressWarnings("unchecked")
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type generic, Annotation[] annotations) {
        return type == String.class && Stream.of(annotations).anyMatch(PathParam.class::isInstance)
                ? (ParamConverter<T>) this
                : null;
    }

    @Override
    public String fromString(String segment) {
        return segment.startsWith("~") && DOTS.matcher(segment).matches() ? segment.substring(1) : segment;
    }

    @Override
    public String toString(String name) {
        return DOTS.matcher(name).matches() ? "~" + name : name;
    }
}
