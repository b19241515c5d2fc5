package org.shimura.purejava;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.shimura.contract.EngineContract;

class JavaEngineTest extends EngineContract {
    @Override
    protected String engineName() {
        return "java";
    }

    @Test
    void versionComesFromTheBuild() {
        assertTrue(engine().version().matches("\\d+\\.\\d+\\.\\d+(-\\w+)?"), engine().version());
    }
}
