package org.shimura.contract;

import net.jqwik.api.lifecycle.LifecycleContext;
import net.jqwik.api.lifecycle.SkipExecutionHook;
import org.opentest4j.TestAbortedException;

/** Skips a whole property when the engine is unavailable; jqwik would take the abort for one discarded try. */
final class SkipUnavailable implements SkipExecutionHook {
    @Override
    public SkipResult shouldBeSkipped(LifecycleContext context) {
        try {
            ((EngineUnderTest)
                            context.newInstance(context.optionalContainerClass().orElseThrow()))
                    .engine();
            return SkipResult.doNotSkip();
        } catch (TestAbortedException e) {
            return SkipResult.skip(e.getMessage());
        } catch (AssertionError e) {
            // The property runs, and reports the same failure.
            return SkipResult.doNotSkip();
        }
    }
}
