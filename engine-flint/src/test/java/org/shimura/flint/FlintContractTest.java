package org.shimura.flint;

import org.shimura.contract.EngineContract;

class FlintContractTest extends EngineContract {
    @Override
    protected String engineName() {
        return "flint";
    }
}
