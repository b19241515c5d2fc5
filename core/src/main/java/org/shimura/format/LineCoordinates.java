package org.shimura.format;

import java.util.Optional;
import org.shimura.Model;
import org.shimura.Shimura;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.RationalFunction;
import org.shimura.core.catalogue.Identification;
import org.shimura.math.lifting.Context;
import org.shimura.math.lifting.FreshPrime;

/**
 * Relates the model of a line to the coordinate s that the other commands have on it.
 *
 * @param shimura makes that curve
 * @param context for the change of coordinate
 */
record LineCoordinates(Shimura shimura, Context context) {
    /** The y of the model y^2 = x, and the t of its base, as functions of s. */
    record Relation(RationalFunction y, RationalFunction t) {}

    /** Returns nothing unless the model is a line above its base. */
    Optional<Relation> of(Model model) {
        if (model.genus() > 0
                || model.covers().isEmpty()
                || !model.hyperelliptic().equals(Optional.of(IntPolynomial.X))) {
            return Optional.empty();
        }
        RationalFunction t = model.equations().map().compose(RationalFunction.of(IntPolynomial.X.pow(2)));
        RationalFunction y = Identification.change(
                        context.quiet(),
                        shimura.on(model.base()).mapToFullQuotient().compose(t),
                        shimura.on(shimura.curve(model.name())).mapToFullQuotient())
                .orElseThrow(() -> FreshPrime.withheld("the model of " + model.name() + " is a twist of that curve"));
        return Optional.of(new Relation(y, t.compose(y)));
    }
}
