package org.shimura;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.shimura.math.field.UnluckyPrimeException;

/**
 * How injected faults ended. A check must have withheld the result. Now and then a wrong value breaks the argument or
 * the length of the next step first, and no other failure is allowed.
 */
public final class Refusals {
    private final List<RuntimeException> early = new ArrayList<>();
    private int checks;

    public void add(RuntimeException failure) {
        if (failure instanceof IllegalStateException && !(failure instanceof CancellationException)) {
            checks++;
        } else if (failure instanceof IllegalArgumentException
                || failure instanceof IndexOutOfBoundsException
                || failure instanceof ArithmeticException
                || failure instanceof UnluckyPrimeException) {
            early.add(failure);
        } else {
            throw failure;
        }
    }

    public void assertMostAreChecks() {
        assertTrue(checks > 0, "no check saw a fault");
        assertTrue(early.size() <= 3 + checks / 2, early::toString);
    }
}
