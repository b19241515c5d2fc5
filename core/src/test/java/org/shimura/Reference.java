package org.shimura;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.contract.Tools;
import org.shimura.core.text.Expressions;

/** The known answers among the test resources; their README credits each file. */
public final class Reference {
    private Reference() {}

    public static Shimura on(String engine) {
        return Shimura.using(Tools.engine(engine));
    }

    public static String text(String name) {
        try (InputStream in = Objects.requireNonNull(Reference.class.getResourceAsStream("/reference/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the rows after the header. */
    public static List<List<String>> table(String name) {
        return text(name).lines().skip(1).map(line -> List.of(line.split("\t"))).toList();
    }

    public static IntPolynomial polynomial(String inX) {
        return Expressions.function(inX, "x").numerator();
    }

    /** Reads a stored Phi_N, named like {@code 10-7}. */
    public static BivariatePolynomial modularPolynomial(String name) {
        BivariatePolynomial sum = BivariatePolynomial.ZERO;
        for (String line : text("modpoly/" + name + ".txt").lines().toList()) {
            String[] parts = line.substring(1).split("[,\\] ]+");
            IntPolynomial inY = IntPolynomial.X.pow(Integer.parseInt(parts[1])).multiply(new BigInteger(parts[2]));
            BivariatePolynomial term = BivariatePolynomial.inX(IntPolynomial.X.pow(Integer.parseInt(parts[0])))
                    .multiply(BivariatePolynomial.inY(inY));
            sum = sum.add(parts[0].equals(parts[1]) ? term : term.add(term.transpose()));
        }
        return sum;
    }
}
