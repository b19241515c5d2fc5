package org.shimura.core.seed;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.core.curve.Curve;
import org.shimura.core.forms.FormBasis;
import org.shimura.core.forms.Schwarzian;
import org.shimura.math.lifting.Context;

/** A curve with what its seeds give directly: their equations and the Schwarzian equation. Threads may share it. */
public final class SeededCurve {
    private final Context context;
    private final Curve curve;
    private final FormBasis basis;
    private final List<BivariatePolynomial> seeds;
    private @Nullable Schwarzian schwarzian;

    public SeededCurve(Context context, Curve curve) {
        this.context = context.sequential();
        this.curve = curve;
        basis = new FormBasis(curve);
        seeds = curve.seeds().stream()
                .map(seed -> seed.equation(context.sequential()))
                .toList();
    }

    public Curve curve() {
        return curve;
    }

    public FormBasis basis() {
        return basis;
    }

    /** Returns the equations of the curve's seeds, in their order. */
    public List<BivariatePolynomial> seeds() {
        return seeds;
    }

    /**
     * Returns the Schwarzian equation that the first seed determines.
     *
     * @throws IllegalArgumentException if there is none
     */
    public synchronized Schwarzian schwarzian() {
        if (schwarzian == null) {
            schwarzian = Schwarzian.fromSeed(context, seeds.get(0), basis.product(basis.all()))
                    .orElseThrow(() -> new IllegalArgumentException(
                            "the seed preserves no Schwarzian equation with these elliptic points"));
        }
        return schwarzian;
    }
}
