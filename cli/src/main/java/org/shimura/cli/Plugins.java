package org.shimura.cli;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * The jars that hold further engines, and the libraries that those need.
 *
 * @param jars the readable ones, in the order of search
 * @param problems a sentence for each file or directory that was passed over
 */
record Plugins(List<URL> jars, List<String> problems) {
    /** Searches the entries of SHIMURA_PLUGINS, then the directory that the launcher names. */
    static Plugins fromSettings() {
        List<Path> places = new ArrayList<>();
        for (String place :
                Objects.requireNonNullElse(System.getenv("SHIMURA_PLUGINS"), "").split(File.pathSeparator, -1)) {
            if (!place.isEmpty()) {
                places.add(Path.of(place));
            }
        }
        String own = System.getProperty("shimura.plugins");
        if (own != null && Files.isDirectory(Path.of(own))) {
            places.add(Path.of(own));
        }
        return in(places);
    }

    /** Each place is a jar, or a directory of them. */
    static Plugins in(List<Path> places) {
        List<URL> jars = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (Path place : places) {
            for (Path jar : jarsAt(place, problems)) {
                try {
                    new JarFile(jar.toFile()).close();
                    jars.add(jar.toUri().toURL());
                } catch (IOException e) {
                    problems.add("the plug-in " + jar + " is not a readable jar: " + Destination.reason(e));
                }
            }
        }
        return new Plugins(List.copyOf(jars), List.copyOf(problems));
    }

    private static List<Path> jarsAt(Path place, List<String> problems) {
        if (Files.isRegularFile(place)) {
            return List.of(place);
        }
        try (Stream<Path> files = Files.list(place)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            problems.add("cannot read the plug-in directory " + place + ": " + Destination.reason(e));
            return List.of();
        }
    }

    ClassLoader loader(ClassLoader parent) {
        return jars.isEmpty() ? parent : new URLClassLoader(jars.toArray(new URL[0]), parent);
    }
}
