package org.shimura.cli;

import org.shimura.contract.FactoringContract;
import org.shimura.contract.PowersOfTwoContract;
import org.shimura.engine.Engine;
import org.shimura.engine.Engines;

/** The default engine, with both others on the class path as users have them. */
class AutoContractTest implements PowersOfTwoContract, FactoringContract {
    @Override
    public Engine engine() {
        return Engines.auto();
    }
}
