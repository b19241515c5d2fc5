package org.shimura.contract;

import org.shimura.engine.Engine;

/** What each part of the contract needs. */
public interface EngineUnderTest {
    Engine engine();
}
