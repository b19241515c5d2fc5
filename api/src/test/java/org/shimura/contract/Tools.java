package org.shimura.contract;

import static org.junit.jupiter.api.Assertions.fail;

import org.junit.jupiter.api.Assumptions;
import org.shimura.engine.Engine;
import org.shimura.engine.EngineUnavailableException;
import org.shimura.engine.Engines;

/**
 * The rule for tests that need something installed: without it they are skipped with the reason, or fail if the system
 * property {@code shimura.requireTools} is {@code true}. Inside a jqwik property a skip only discards one try, so ask
 * from a JUnit test.
 */
public final class Tools {
    private Tools() {}

    /** Returns the named engine, or ends the test if it is unavailable. */
    public static Engine engine(String name) {
        try {
            return Engines.named(name);
        } catch (EngineUnavailableException e) {
            return missing(e.getMessage());
        }
    }

    /** Ends the test unless the tool described by {@code what} is present. */
    public static void require(boolean present, String what) {
        if (!present) {
            missing(what + " is not available");
        }
    }

    private static <T> T missing(String reason) {
        if (Boolean.getBoolean("shimura.requireTools")) {
            return fail(reason + " (required by shimura.requireTools)");
        }
        return Assumptions.abort(reason);
    }
}
