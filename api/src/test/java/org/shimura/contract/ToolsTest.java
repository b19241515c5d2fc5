package org.shimura.contract;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.opentest4j.TestAbortedException;

@Isolated("It sets a system property.")
class ToolsTest {
    private static final String REQUIRE = "shimura.requireTools";

    private final String original = System.getProperty(REQUIRE, "false");

    @AfterEach
    void restoreProperty() {
        System.setProperty(REQUIRE, original);
    }

    @Test
    void missingToolSkipsWithTheReason() {
        System.setProperty(REQUIRE, "false");
        assertTrue(assertThrows(TestAbortedException.class, () -> Tools.require(false, "gp"))
                .getMessage()
                .contains("gp"));
        assertTrue(assertThrows(TestAbortedException.class, () -> Tools.engine("absent"))
                .getMessage()
                .contains("absent"));
    }

    @Test
    void missingToolFailsWhenRequired() {
        System.setProperty(REQUIRE, "true");
        Tools.require(true, "gp");
        assertThrows(AssertionError.class, () -> Tools.require(false, "gp"));
        assertThrows(AssertionError.class, () -> Tools.engine("absent"));
    }
}
