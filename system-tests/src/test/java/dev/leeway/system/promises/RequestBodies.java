package dev.leeway.system.promises;

import dev.leeway.events.RequiredComponents;
import java.io.IOException;
import java.lang.classfile.Annotation;
import java.lang.classfile.AnnotationValue;
import java.lang.classfile.AttributedElement;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassModel;
import java.lang.classfile.MethodModel;
import java.lang.constant.ClassDesc;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Lists the fields that each JSON request must have, which the OpenAPI document does not say. Feeds are events. */
final class RequestBodies {
    private RequestBodies() {}

    static Listing ofDashboard(Path root) throws IOException, ClassNotFoundException {
        Path classes = root.resolve("dashboard/target/classes");
        var listing = new Listing();
        try (var loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, RequestBodies.class.getClassLoader())) {
            for (ClassModel resource : JavaApi.read(classes)) {
                for (MethodModel method : resource.methods()) {
                    if (annotation(method, "POST").isPresent()
                            || annotation(method, "PUT").isPresent()) {
                        String route = (path(resource) + "/" + path(method))
                                .replaceAll("/+", "/")
                                .replaceFirst("/$", "");
                        addRoute(route, method, loader, listing);
                    }
                }
            }
        }
        return listing;
    }

    private static void addRoute(String route, MethodModel method, ClassLoader loader, Listing listing)
            throws ClassNotFoundException {
        for (ClassDesc parameter : method.methodTypeSymbol().parameterList()) {
            if (parameter.packageName().startsWith("dev.leeway.")) {
                add(route, loader.loadClass(parameter.packageName() + "." + parameter.displayName()), listing);
            }
        }
    }

    static void add(String thing, Type type, Listing listing) {
        if (type instanceof ParameterizedType generic) {
            Stream.of(generic.getActualTypeArguments()).forEach(each -> add(thing, each, listing));
        } else if (type instanceof Class<?> plain && plain.isRecord()) {
            listing.add(thing);
            for (RecordComponent field : plain.getRecordComponents()) {
                listing.add(thing, RequiredComponents.include(field) ? "!" + field.getName() : "");
                add(thing + " " + field.getName(), field.getGenericType(), listing);
            }
        }
    }

    private static String path(AttributedElement element) {
        return annotation(element, "Path")
                .map(path ->
                        ((AnnotationValue.OfString) path.elements().getFirst().value()).stringValue())
                .orElse("");
    }

    private static Optional<Annotation> annotation(AttributedElement element, String name) {
        return element.findAttribute(Attributes.runtimeVisibleAnnotations()).stream()
                .flatMap(all -> all.annotations().stream())
                .filter(each -> each.className().equalsString("Ljakarta/ws/rs/" + name + ";"))
                .findFirst();
    }
}
