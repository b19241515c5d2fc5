package org.shimura;

import java.util.Optional;

/**
 * The outcome of checking a polynomial. A rejection is certain but for a negligible chance, and so is an acceptance.
 *
 * @param failedCheck the name of the first check that failed, a colon and the finding; empty if the polynomial is right
 */
public record Verdict(Optional<String> failedCheck) {
    public boolean isRight() {
        return failedCheck.isEmpty();
    }
}
