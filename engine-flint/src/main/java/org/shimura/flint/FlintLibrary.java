package org.shimura.flint;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.File;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shimura.algebra.PrimeField;
import org.shimura.engine.EngineUnavailableException;

/** Finds the FLINT library, checks its version and binds {@link Flint} to it. */
final class FlintLibrary {
    static final String PROPERTY = "shimura.flint.library";
    static final String VARIABLE = "SHIMURA_FLINT_LIBRARY";

    private static final String REMEDY = "Install FLINT 2.9 or 3.x (Debian 12: apt-get install libflint17;"
            + " other Debian or Ubuntu: apt-get install libflint-dev; macOS: brew install flint;"
            + " conda: conda install -c conda-forge libflint), or set " + VARIABLE + " to the library file";

    /** The number in the file name is 17 for FLINT 2.9, and rises with each minor release. */
    private static final int OLDEST = 17;

    private static final int NEWEST = 25;

    /** Native methods are bound for the life of their class, so the first library that loads is kept. */
    private static @Nullable String boundVersion;

    private FlintLibrary() {}

    /** Returns FLINT's version, after which {@link Flint} may be called. */
    static synchronized String bind() {
        if (boundVersion == null) {
            if (Native.POINTER_SIZE != Long.BYTES) {
                throw new EngineUnavailableException("the FLINT engine needs a 64-bit Java");
            }
            String chosen = System.getProperty(PROPERTY, "");
            String file = chosen.isEmpty() ? System.getenv(VARIABLE) : chosen;
            NativeLibrary library = file == null || file.isEmpty()
                    ? search(usualNames())
                    : openFile(new File(file).getAbsoluteFile(), chosen.isEmpty() ? VARIABLE : PROPERTY);
            try {
                Native.register(Flint.class, library);
            } catch (UnsatisfiedLinkError e) {
                throw new EngineUnavailableException(
                        library.getName() + " lacks a function of FLINT: " + firstLine(e), e);
            }
            ThreadCaches.bind(library);
            fillMethodTable();
            boundVersion = version(library);
        }
        return boundVersion;
    }

    /**
     * FLINT 3 fills its table of methods modulo a word on first use, and in 3.0 a race to do so aborts the process (its
     * pull request 1658). One resultant fills it before any other thread can call. A pending interrupt is left for the
     * first operation to answer.
     */
    private static void fillMethodTable() {
        boolean interrupted = Thread.interrupted();
        try {
            new FlintKernels().resultant(PrimeField.of(5), new long[] {1, 0, 1}, new long[] {1, 1});
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static NativeLibrary openFile(File file, String setting) {
        String source = " (named by " + setting + ")";
        if (!file.isFile()) {
            throw new EngineUnavailableException("there is no file " + file + source);
        }
        try {
            return open(file.getPath());
        } catch (UnsatisfiedLinkError e) {
            throw new EngineUnavailableException(file + " cannot be loaded as a library: " + firstLine(e) + source, e);
        } catch (EngineUnavailableException e) {
            throw new EngineUnavailableException(e.getMessage() + source, e);
        }
    }

    /** Returns the first of the names that is a supported FLINT. */
    static NativeLibrary search(List<String> names) {
        String reason = "the FLINT library was not found";
        for (String name : names) {
            try {
                return open(name);
            } catch (EngineUnavailableException e) {
                reason = String.valueOf(e.getMessage());
            } catch (UnsatisfiedLinkError e) {
                // Most of the names are absent from any one system.
            }
        }
        throw new EngineUnavailableException(reason + ". " + REMEDY);
    }

    private static List<String> usualNames() {
        List<String> names = new ArrayList<>(List.of("flint"));
        for (int n = NEWEST; n >= OLDEST; n--) {
            if (Platform.isWindows()) {
                names.addAll(List.of("flint-" + n, "libflint-" + n, "libflint." + n + ".dll"));
            } else if (Platform.isMac()) {
                names.add((n == OLDEST ? "libflint-" : "libflint.") + n + ".dylib");
            } else {
                names.add("libflint.so." + n);
            }
        }
        if (Platform.isMac()) {
            names.addAll(List.of("/opt/homebrew/lib/libflint.dylib", "/usr/local/lib/libflint.dylib"));
        }
        String conda = System.getenv("CONDA_PREFIX");
        if (conda != null) {
            names.add(new File(conda, "lib/" + System.mapLibraryName("flint")).getAbsolutePath());
        }
        return names;
    }

    private static NativeLibrary open(String name) {
        NativeLibrary library = NativeLibrary.getInstance(
                name,
                Map.of(
                        Library.OPTION_FUNCTION_MAPPER,
                        new Symbols(),
                        Library.OPTION_OPEN_FLAGS,
                        ThreadCaches.openFlags()));
        String version = version(library);
        if (!isSupported(version)) {
            throw new EngineUnavailableException(
                    name + " is FLINT " + version + ", but only 2.9 and 3.x are supported");
        }
        return library;
    }

    static boolean isSupported(String version) {
        return version.startsWith("2.9.") || version.startsWith("3.");
    }

    private static String version(NativeLibrary library) {
        try {
            return library.getGlobalVariableAddress("flint_version").getString(0);
        } catch (UnsatisfiedLinkError e) {
            // The DLL of FLINT 2.9 does not export its version.
            if (library.getName().endsWith("flint-" + OLDEST)
                    || library.getName().endsWith("flint-" + OLDEST + ".dll")) {
                return "2.9.x";
            }
            throw new EngineUnavailableException(
                    library.getName() + " is not FLINT: it has no symbol flint_version", e);
        }
    }

    /** JNA lists the error of each attempt under a heading that ends in a colon. */
    private static String firstLine(UnsatisfiedLinkError error) {
        return String.valueOf(error.getMessage())
                .lines()
                .filter(line -> !line.endsWith(":"))
                .findFirst()
                .orElse("");
    }

    /** Turns the names in {@link Flint} into those of C. */
    private static final class Symbols implements FunctionMapper {
        @Override
        public String getFunctionName(NativeLibrary library, Method method) {
            StringBuilder symbol = new StringBuilder();
            String name = method.getName();
            for (int i = name.startsWith("raw") ? "raw".length() : 0; i < name.length(); i++) {
                char c = name.charAt(i);
                symbol.append(Character.isUpperCase(c) ? "_" : "").append(Character.toLowerCase(c));
            }
            return symbol.toString().replace("_crt_", "_CRT_").replace("_ks", "_KS");
        }
    }
}
