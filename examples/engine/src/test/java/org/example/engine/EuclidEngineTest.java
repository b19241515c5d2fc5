package org.example.engine;

import org.shimura.contract.EngineContract;

class EuclidEngineTest extends EngineContract {
    @Override
    protected String engineName() {
        return "euclid";
    }
}
