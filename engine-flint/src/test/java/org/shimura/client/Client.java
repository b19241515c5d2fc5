package org.shimura.client;

import org.shimura.algebra.IntPolynomial;
import org.shimura.engine.EngineUnavailableException;
import org.shimura.engine.Engines;

/** A user of the engine, outside its package so that it also runs beside the named module. */
public final class Client {
    private Client() {}

    /** Prints why the engine is unavailable, or else a resultant that it computed. */
    public static void main(String[] arguments) {
        try {
            System.out.println(
                    "Res = " + Engines.named("flint").resultants().resultant(IntPolynomial.X, IntPolynomial.of(7, 1)));
        } catch (EngineUnavailableException e) {
            System.out.println(e.getMessage());
        }
    }
}
