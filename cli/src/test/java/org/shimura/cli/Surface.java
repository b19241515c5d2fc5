package org.shimura.cli;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.shimura.Shimura;
import org.shimura.contract.EngineContract;
import org.shimura.derive.Derivation;
import org.shimura.engine.Engine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What users may rely on, as facts about modules, types and commands. A later release must keep each offer, and may
 * make no new demand of those who implement a type or call a command.
 *
 * @param facts by their owner
 */
record Surface(SortedMap<String, Set<String>> facts) {
    private static final String DEMAND = "demands ";

    /** Describes the classes that are on the class path. */
    static Surface current() throws IOException, ReflectiveOperationException, URISyntaxException {
        Surface surface = new Surface(new TreeMap<>());
        List<Class<?>> types = new ArrayList<>(List.of(EngineContract.class));
        for (Class<?> member : List.of(Engine.class, Shimura.class, Derivation.class)) {
            Path place = Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI());
            for (String exported : surface.addModule(place, member.getPackageName())) {
                types.addAll(typesOf(place, exported));
            }
        }
        types.forEach(type -> surface.addType(type, types));
        surface.addCommand(Commands.parserFor().getCommandSpec());
        return surface;
    }

    /** Reads what {@link #text} wrote. */
    static Surface parse(String text) {
        Surface surface = new Surface(new TreeMap<>());
        for (String block : text.split("\n(?! )")) {
            List<String> lines = block.lines().toList();
            lines.stream().skip(1).forEach(fact -> surface.add(lines.get(0), fact.strip()));
        }
        return surface;
    }

    String text() {
        StringBuilder text = new StringBuilder();
        facts.forEach((owner, own) -> text.append(owner + "\n  " + String.join("\n  ", own) + "\n"));
        return text.toString();
    }

    /** Lists what would break a user of an earlier release. */
    List<String> breaks(Surface earlier) {
        List<String> breaks = new ArrayList<>();
        for (Map.Entry<String, Set<String>> entry : earlier.facts.entrySet()) {
            Set<String> now = facts.getOrDefault(entry.getKey(), Set.of());
            entry.getValue().stream()
                    .filter(fact -> !fact.startsWith(DEMAND) && !now.contains(fact))
                    .forEach(fact -> breaks.add(entry.getKey() + " has lost: " + fact));
            now.stream()
                    .filter(fact -> fact.startsWith(DEMAND) && !entry.getValue().contains(fact))
                    .forEach(fact -> breaks.add(entry.getKey() + " now " + fact));
        }
        return breaks;
    }

    private void add(String owner, String fact) {
        facts.computeIfAbsent(owner, key -> new TreeSet<>()).add(fact);
    }

    /** Returns the exported packages. An automatic module has one, and is named after it until it is in a jar. */
    private List<String> addModule(Path place, String mainPackage) {
        ModuleDescriptor module = ModuleFinder.of(place).findAll().stream()
                .map(ModuleReference::descriptor)
                .findAny()
                .orElseGet(
                        () -> ModuleDescriptor.newAutomaticModule(mainPackage).build());
        List<String> packages = module.isAutomatic()
                ? List.of(mainPackage)
                : module.exports().stream()
                        .filter(export -> !export.isQualified())
                        .map(ModuleDescriptor.Exports::source)
                        .toList();
        String owner = "module " + module.name();
        packages.forEach(name -> add(owner, "exports " + name));
        module.uses().forEach(service -> add(owner, "uses " + service));
        module.requires().stream()
                .filter(other -> other.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
                .forEach(other -> add(owner, "requires transitive " + other.name()));
        return packages;
    }

    private static List<Class<?>> typesOf(Path place, String name) throws IOException, ClassNotFoundException {
        List<Class<?>> types = new ArrayList<>();
        try (FileSystem jar = Files.isDirectory(place) ? null : FileSystems.newFileSystem(place);
                Stream<Path> files =
                        Files.list((jar == null ? place : jar.getPath("/")).resolve(name.replace('.', '/')))) {
            for (String file : files.map(path -> path.getFileName().toString()).toList()) {
                if (file.matches("[\\w$]+\\.class")) {
                    types.add(Class.forName(
                            name + "." + file.replace(".class", ""), false, Surface.class.getClassLoader()));
                }
            }
        }
        return types.stream().filter(Surface::isVisible).toList();
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private void addType(Class<?> type, List<Class<?>> exported) {
        String owner = "type " + type.getName();
        boolean constructed = Stream.of(type.getDeclaredConstructors()).anyMatch(c -> isVisible(c.getModifiers()));
        boolean open =
                !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && (type.isInterface() || constructed);
        add(
                owner,
                type.toGenericString()
                        .replaceAll("\\b(abstract|final|sealed) ", "")
                        .replace(" " + type.getName(), ""));
        if (open) {
            add(owner, "can be extended");
        }
        if (constructed && !Modifier.isAbstract(type.getModifiers())) {
            add(owner, "can be instantiated");
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor.getModifiers())) {
                add(owner, signature(constructor, constructor.toGenericString()));
            }
        }
        addMembers(owner, type, type, exported);
        if (open) {
            Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                    .filter(method -> method.getDeclaringClass() != Object.class)
                    .forEach(method -> addDemands(owner, method));
        }
    }

    /** Adds the members of an ancestor, and goes on up. The tests that the contract inherits are free to change. */
    private void addMembers(String owner, Class<?> type, Class<?> ancestor, List<Class<?>> exported) {
        if (ancestor.getName().startsWith("org.shimura.") && (type != EngineContract.class || ancestor == type)) {
            for (Field field : ancestor.getDeclaredFields()) {
                if (isVisible(field.getModifiers())) {
                    add(owner, signature(field, field.toGenericString()));
                }
            }
            for (Method method : ancestor.getDeclaredMethods()) {
                boolean inherited =
                        ancestor == type || !ancestor.isInterface() || !Modifier.isStatic(method.getModifiers());
                if (isVisible(method.getModifiers()) && !method.isSynthetic() && inherited) {
                    add(owner, signature(method, method.toGenericString()));
                }
            }
        }
        List<Type> parents = new ArrayList<>(List.of(ancestor.getGenericInterfaces()));
        parents.add(ancestor.getGenericSuperclass());
        for (Type parent : parents) {
            if (parent != null && parent != Object.class) {
                Class<?> raw = (Class<?>) (parent instanceof ParameterizedType generic ? generic.getRawType() : parent);
                if (exported.contains(raw) || raw.getName().startsWith("java.")) {
                    add(owner, "is " + parent.getTypeName().replace("java.lang.", ""));
                }
                if (!raw.getName().startsWith("java.")) {
                    addMembers(owner, type, raw, exported);
                }
            }
        }
    }

    private void addDemands(String owner, Method method) {
        int modifiers = method.getModifiers();
        if (Modifier.isAbstract(modifiers) || (Modifier.isFinal(modifiers) && isVisible(modifiers))) {
            String demand = Modifier.isAbstract(modifiers) ? "a body for " : "no body for ";
            add(owner, DEMAND + demand + signature(method, method.toGenericString()));
        }
    }

    /** Drops the member's class, and the modifiers that no caller sees. */
    private static String signature(Member member, String declaration) {
        return declaration
                .replace(" " + member.getDeclaringClass().getName() + ".", " ")
                .replaceAll(
                        "\\b(abstract|default|final|synchronized|transient) |\\bjava\\.(lang|math|util)\\.(?=[A-Z])",
                        "");
    }

    private void addCommand(CommandSpec command) {
        String owner = "command " + command.qualifiedName();
        for (ArgSpec argument : command.args()) {
            List<String> names =
                    argument instanceof OptionSpec option ? List.of(option.names()) : List.of("an argument");
            for (String name : names) {
                add(
                        owner,
                        "takes " + name
                                + (argument.isOption() && argument.arity().max() > 0 ? " with a value" : ""));
            }
            if (argument.required()) {
                add(owner, DEMAND + names.get(0));
            }
        }
        command.subcommands().values().forEach(sub -> addCommand(sub.getCommandSpec()));
    }
}
