package org.example.library;

import org.shimura.ModularPolynomial;
import org.shimura.Shimura;
import org.shimura.ShimuraCurve;
import org.shimura.SingularModulus;

/** Computes Phi_7 of X_0^10(1)/W_10, and the CM points of small discriminant. */
public final class CmPoints {
    private CmPoints() {}

    public static void main(String[] args) {
        Shimura shimura = Shimura.create();
        System.out.println("engine: " + shimura.engine().version());

        ShimuraCurve curve = ShimuraCurve.of(10);
        ModularPolynomial phi = shimura.modularPolynomial(curve, 7);
        System.out.println(phi + " starts with " + phi.coefficient(8, 8) + " x^8 y^8");

        for (SingularModulus points : shimura.singularModuliUpTo(curve, 68)) {
            System.out.println(points.discriminant() + ": "
                    + points.polynomial().map(f -> f.toString("t")).orElse("infinity"));
        }
    }
}
