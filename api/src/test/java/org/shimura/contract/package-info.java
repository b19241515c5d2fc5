/** The tests that every engine must pass. Extend {@link org.shimura.contract.EngineContract} to run them. */
package org.shimura.contract;
