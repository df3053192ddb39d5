package dev.leeway.events;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.AccessorNamingStrategy;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.DefaultAccessorNamingStrategy;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import dev.leeway.core.Default;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes a record's declaration its whole schema, so that the model libraries need no Jackson annotations. */
final class RecordRules {
    private RecordRules() {}

    /** A component must be there unless it has a {@link Default}, is {@code @Nullable}, or is a boolean, which is false. */
    static boolean isRequired(RecordComponent component) {
        return component.getType() != boolean.class
                && !component.isAnnotationPresent(Default.class)
                && !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    /** Null if it has none. */
    static @Nullable Object defaultOf(RecordComponent component) {
        Default given = component.getAnnotation(Default.class);
        if (given == null) {
            return null;
        }
        boolean composite = given.value().startsWith("[") || given.value().startsWith("{");
        return Json.read(composite ? given.value() : Json.text(given.value()), component.getType());
    }

    /** Keeps helper methods such as {@code isEmpty} out of the JSON. */
    static final class ComponentsOnly extends DefaultAccessorNamingStrategy.Provider {
        @Override
        public AccessorNamingStrategy forRecord(MapperConfig<?> config, AnnotatedClass type) {
            Set<String> components = Arrays.stream(type.getRawType().getRecordComponents())
                    .map(RecordComponent::getName)
                    .collect(Collectors.toSet());
            return new AccessorNamingStrategy.Base() {
                @Override
                public @Nullable String findNameForRegularGetter(AnnotatedMethod method, String name) {
                    return components.contains(name) ? name : null;
                }
            };
        }
    }

    /** Refuses a component that is missing, or gives it its default. */
    static final class Required extends NopAnnotationIntrospector {
        @Override
        public JsonSetter.Value findSetterInfo(Annotated member) {
            return componentOf(member).filter(RecordRules::isRequired).isPresent()
                    ? JsonSetter.Value.forValueNulls(Nulls.FAIL, Nulls.DEFAULT)
                    : JsonSetter.Value.empty();
        }

        @Override
        public @Nullable Object findDeserializer(Annotated member) {
            return componentOf(member)
                    .filter(component -> component.isAnnotationPresent(Default.class))
                    .map(component -> new OrDefault(member.getType(), component))
                    .orElse(null);
        }

        private static Optional<RecordComponent> componentOf(Annotated member) {
            if (!(member instanceof AnnotatedParameter parameter
                    && parameter.getDeclaringClass().isRecord())) {
                return Optional.empty();
            }
            RecordComponent[] components = parameter.getDeclaringClass().getRecordComponents();
            return parameter.getOwner().getParameterCount() == components.length
                    ? Optional.of(components[parameter.getIndex()])
                    : Optional.empty();
        }
    }

    private static final class OrDefault extends JsonDeserializer<Object> {
        private final JavaType type;
        private final RecordComponent component;

        OrDefault(JavaType type, RecordComponent component) {
            this.type = type;
            this.component = component;
        }

        @Override
        public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return context.readValue(parser, type);
        }

        @Override
        public @Nullable Object getNullValue(DeserializationContext context) {
            return defaultOf(component);
        }
    }
}
