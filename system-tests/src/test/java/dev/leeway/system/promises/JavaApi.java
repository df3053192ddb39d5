package dev.leeway.system.promises;

import java.io.IOException;
import java.lang.classfile.AccessFlags;
import java.lang.classfile.AttributedElement;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.FieldModel;
import java.lang.classfile.MethodModel;
import java.lang.classfile.attribute.InnerClassInfo;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.constant.ClassDesc;
import java.lang.reflect.AccessFlag;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists the public types and members in folders of class files. What names a package {@code internal} is left out. */
final class JavaApi {
    private static final Set<String> OF_EVERY_OBJECT = Set.of("toString()", "hashCode()", "equals(Object)");

    private final Map<String, ClassModel> classes = new HashMap<>();
    private final Listing listing = new Listing();

    private JavaApi() {}

    static Listing ofLibraries(Path root) throws IOException {
        try (Stream<Path> folders = Files.find(root.resolve("libs"), 4, (path, _) -> path.endsWith("target/classes"))) {
            return of(folders.toList());
        }
    }

    static Listing of(List<Path> folders) throws IOException {
        var api = new JavaApi();
        for (Path folder : folders) {
            read(folder).forEach(type -> api.classes.put(type.thisClass().asInternalName(), type));
        }
        api.classes.values().stream().filter(api::isPublic).forEach(api::addType);
        return api.listing;
    }

    static List<ClassModel> read(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            List<ClassModel> found = new ArrayList<>();
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                found.add(ClassFile.of().parse(file));
            }
            return found;
        }
    }

    private boolean isPublic(ClassModel type) {
        return type.flags().has(AccessFlag.PUBLIC)
                && !isInternal(type.thisClass().asInternalName())
                && nesting(type)
                        .map(inner -> inner.outerClass()
                                .filter(outer -> isPublic(classes.get(outer.asInternalName())))
                                .isPresent())
                        .orElse(true);
    }

    private static Optional<InnerClassInfo> nesting(ClassModel type) {
        return type.findAttribute(Attributes.innerClasses()).stream()
                .flatMap(inner -> inner.classes().stream())
                .filter(inner -> inner.innerClass().equals(type.thisClass()))
                .findFirst();
    }

    private void addType(ClassModel type) {
        String name = brief(type.thisClass().asInternalName());
        boolean isInterface = type.flags().has(AccessFlag.INTERFACE);
        boolean open = !type.flags().has(AccessFlag.FINAL)
                && type.findAttribute(Attributes.permittedSubclasses()).isEmpty()
                && (isInterface
                        || type.methods().stream().anyMatch(each -> isConstructor(each) && isVisible(each.flags())));
        listing.add(name, isInterface ? "interface" : "class", open ? "extensible" : "");
        listing.add(name, open && !type.flags().has(AccessFlag.ABSTRACT) ? "concrete" : "");
        type.findAttribute(Attributes.signature())
                .map(generic -> generic.asClassSignature().typeParameters().size())
                .filter(count -> count > 0)
                .ifPresent(count -> listing.add(name, "parameters=" + count));
        addMembers(name, type, open, new HashSet<>());
    }

    /** A member counts wherever it is inherited from, so that it may move to a supertype. */
    private void addMembers(String owner, ClassModel type, boolean open, Set<String> seen) {
        boolean own = owner.equals(brief(type.thisClass().asInternalName()));
        type.fields().stream().filter(field -> isVisible(field.flags())).forEach(field -> addField(owner, field));
        for (MethodModel method : type.methods()) {
            String call = call(method);
            boolean inherited = !isConstructor(method)
                    && !(type.flags().has(AccessFlag.INTERFACE)
                            && method.flags().has(AccessFlag.STATIC));
            if (isVisible(method.flags()) && (own || inherited) && !OF_EVERY_OBJECT.contains(call) && seen.add(call)) {
                addMethod(owner, method, open);
            }
        }
        Stream.concat(type.superclass().stream(), type.interfaces().stream())
                .map(ClassEntry::asInternalName)
                .forEach(parent -> {
                    ClassModel known = classes.get(parent);
                    if (known == null ? !parent.equals("java/lang/Object") : isPublic(known)) {
                        listing.add(owner, "is=" + brief(parent));
                    }
                    if (known != null) {
                        addMembers(owner, known, open, seen);
                    }
                });
    }

    private void addField(String owner, FieldModel field) {
        String type = signature(field, field.fieldType().stringValue());
        if (!isInternal(type)) {
            String thing = owner + "#" + field.fieldName();
            addMember(thing, field.flags(), type);
            listing.add(thing, field.flags().has(AccessFlag.FINAL) ? "" : "writable");
        }
    }

    private void addMethod(String owner, MethodModel method, boolean open) {
        String type = signature(method, method.methodType().stringValue());
        AccessFlags flags = method.flags();
        if (open && flags.has(AccessFlag.ABSTRACT)) {
            listing.add(owner, "!implement=" + call(method));
        }
        if (isInternal(type)) {
            return;
        }
        String thing = owner + "#" + call(method);
        addMember(thing, flags, type);
        boolean fixed = flags.has(AccessFlag.FINAL) || flags.has(AccessFlag.STATIC) || isConstructor(method);
        listing.add(thing, open && !fixed ? "overridable" : "", flags.has(AccessFlag.VARARGS) ? "varargs" : "");
        // A caller's catch compiles only while the exception is declared, and a new one must be caught.
        method.findAttribute(Attributes.exceptions()).stream()
                .flatMap(declared -> declared.exceptions().stream())
                .map(each -> brief(each.asInternalName()))
                .forEach(each -> listing.add(thing, "throws=" + each, "!catch=" + each));
    }

    private void addMember(String thing, AccessFlags flags, String type) {
        listing.add(thing, brief(type), flags.has(AccessFlag.STATIC) ? "static" : "instance");
        listing.add(thing, flags.has(AccessFlag.PUBLIC) ? "" : "!subclass");
    }

    private static String call(MethodModel method) {
        return (isConstructor(method) ? "new" : method.methodName().stringValue())
                + method.methodTypeSymbol().parameterList().stream()
                        .map(ClassDesc::displayName)
                        .collect(Collectors.joining(",", "(", ")"));
    }

    /** As the class file spells it, with its type arguments. */
    private static String signature(AttributedElement member, String erased) {
        return member.findAttribute(Attributes.signature())
                .map(generic -> generic.signature().stringValue())
                .orElse(erased);
    }

    private static boolean isConstructor(MethodModel method) {
        return method.methodName().equalsString("<init>");
    }

    private static boolean isVisible(AccessFlags flags) {
        return (flags.has(AccessFlag.PUBLIC) || flags.has(AccessFlag.PROTECTED)) && !flags.has(AccessFlag.SYNTHETIC);
    }

    private static boolean isInternal(String names) {
        return names.contains("/internal/");
    }

    private static String brief(String names) {
        return names.replaceAll("dev/leeway/|java/(lang|util|time)/", "").replace('/', '.');
    }
}
