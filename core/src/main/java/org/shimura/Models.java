package org.shimura;

import java.util.List;
import org.shimura.algebra.RationalFunction;
import org.shimura.core.catalogue.BuiltInCurves;
import org.shimura.core.catalogue.StoredCmPoints;
import org.shimura.core.curve.Moebius;
import org.shimura.core.curve.Quotient;
import org.shimura.core.model.QuotientModels;
import org.shimura.math.lifting.Context;

/** Relates the models of {@code core.model} to the coordinate that was asked for. */
final class Models {
    private Models() {}

    static Model named(Context context, String name) {
        Quotient quotient = BuiltInCurves.quotient(name);
        QuotientModels models = new QuotientModels(context, StoredCmPoints.covers(quotient));
        return new Model(
                models.of(quotient), ShimuraCurve.named(quotient.full().name()), new Moebius(RationalFunction.X));
    }

    static List<Model> above(Context context, ShimuraCurve base) {
        Quotient full = base.data().quotient();
        if (!full.isFull()) {
            throw new IllegalArgumentException("models are written in a coordinate of the full quotient "
                    + full.full().name() + ", and curve " + base.name() + " is not that");
        }
        Moebius change = new Moebius(new Moebius(base.origin().overFullQuotient(context)).inverse());
        QuotientModels models = new QuotientModels(context, StoredCmPoints.covers(full));
        Model[] all = new Model[models.quotients().size()];
        context.forEach(
                "quotients",
                all.length,
                i -> all[i] = new Model(models.of(models.quotients().get(i)), base, change));
        return List.of(all);
    }
}
