package org.shimura;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.algebra.IntPolynomial;
import org.shimura.algebra.RationalFunction;
import org.shimura.algebra.RationalMatrix;
import org.shimura.core.catalogue.CurveFile;
import org.shimura.core.catalogue.Origin;
import org.shimura.core.certificate.Certificate;
import org.shimura.core.curve.Curve;
import org.shimura.core.equation.MomentMethod;
import org.shimura.core.equation.ResultantFactor;
import org.shimura.core.equation.ResultantMethod;
import org.shimura.core.hecke.CurveCertificate;
import org.shimura.core.hecke.HeckeData;
import org.shimura.core.hecke.HeckeMatrices;
import org.shimura.core.model.RationalPoints;
import org.shimura.core.moments.Fibre;
import org.shimura.core.moments.Memory;
import org.shimura.core.text.TextFiles;
import org.shimura.engine.Engine;
import org.shimura.engine.Engines;
import org.shimura.math.arithmetic.Integers;
import org.shimura.math.lifting.Context;

/**
 * Computes with Shimura curves on one engine. An instance is immutable, and any number of threads may share it. A
 * result that fails its last check is withheld, with an {@link IllegalStateException}.
 *
 * <pre>{@code
 * ModularPolynomial phi = Shimura.create().modularPolynomial(ShimuraCurve.of(10), 7);
 * }</pre>
 */
public final class Shimura {
    private final Context context;

    private Shimura(Context context) {
        this.context = context;
    }

    /** Uses the fastest engines that load, and all processors. */
    public static Shimura create() {
        return using(Engines.auto());
    }

    /** Uses the given engine, and all processors. */
    public static Shimura using(Engine engine) {
        return new Shimura(new Context(engine, Runtime.getRuntime().availableProcessors(), (stage, done, total) -> {}));
    }

    /** Returns an instance whose computations each use at most that many threads. Results do not depend on it. */
    public Shimura withThreads(int threads) {
        Limits.require("the number of threads", threads, 1, Limits.THREADS);
        return new Shimura(new Context(context.engine(), threads, context.progress()));
    }

    public Shimura withProgress(ProgressListener listener) {
        return new Shimura(new Context(context.engine(), context.threads(), listener::progress));
    }

    Context context() {
        return context;
    }

    public Engine engine() {
        return context.engine();
    }

    public int threads() {
        return context.threads();
    }

    /** Returns a listener that passes its reports on to that of {@link #withProgress}, if there is one. */
    public ProgressListener progressListener() {
        return context.progress()::report;
    }

    /** As {@link ShimuraCurve#named}, on this engine. */
    public ShimuraCurve curve(String name) {
        return ShimuraCurve.named(name, this::context);
    }

    /**
     * Reads and certifies a curve file.
     *
     * @throws IllegalArgumentException if it cannot be read or is wrong, with the place or the check that failed
     */
    public ShimuraCurve readCurve(Path file) {
        return TextFiles.open(file, in -> parseCurve(TextFiles.read(TextFiles.decode(in), CurveFile.MAX_LENGTH + 1)));
    }

    /** As {@link #readCurve}, from the text of the file. */
    public ShimuraCurve parseCurve(String text) {
        String tidy = CurveFile.tidy(text);
        Curve curve = CurveFile.parse(tidy);
        CurveCertificate.check(context.quiet(), curve);
        return new ShimuraCurve(Origin.read(curve), tidy);
    }

    /**
     * Returns the built-in coordinate of the full quotient below a curve, as a function of the curve's own coordinate.
     * That relates any two coordinates, and those of {@link #model}.
     */
    public RationalFunction mapToFullQuotient(ShimuraCurve curve) {
        return curve.origin().overFullQuotient(context);
    }

    /** Tells whether a curve from a file is a twist of Shimura's model, by involutions outside W. */
    public boolean isTwist(ShimuraCurve curve) {
        return curve.origin().isTwist(context);
    }

    /** Returns Phi_N, certified, for any level that is prime to DM. */
    public ModularPolynomial modularPolynomial(ShimuraCurve curve, int level) {
        return modularPolynomial(curve, level, Method.AUTO);
    }

    /** Returns Phi_N, certified, by the given method. */
    public ModularPolynomial modularPolynomial(ShimuraCurve curve, int level, Method method) {
        if (method != Method.RESULTANT) {
            return byMoments(curve, level, null);
        }
        Limits.requirePrimeLevel(curve, level, Limits.RESULTANT_LEVEL, "the resultant method");
        HeckeData data = prepare(curve);
        BivariatePolynomial resultant = ResultantMethod.of(context, data, level).resultant();
        return certified(curve, data, level, ResultantFactor.find(context, data, level, resultant));
    }

    /**
     * Returns Phi_N, saving each finished prime in a directory and resuming from those that are there. The directory is
     * created if need be, and refused if it belongs to another job.
     */
    public ModularPolynomial modularPolynomial(ShimuraCurve curve, int level, Path workDirectory) {
        return byMoments(curve, level, workDirectory);
    }

    /**
     * Computes one of several shares of the primes of Phi_N into a common work directory. Once all shares are there,
     * {@link #modularPolynomial(ShimuraCurve, int, Path)} assembles the result, and computes whatever is missing.
     *
     * @param index from 1 to count, or from 0 to count - 1: shares 0 and count are the same
     */
    public void computeShard(ShimuraCurve curve, int level, Path workDirectory, int index, int count) {
        curve.data().requireIndex("level", level, Limits.LEVEL);
        Limits.require("the number of shards", count, 1, Limits.SHARDS);
        Limits.require("the number of the shard", index, 0, count);
        if (level > 1) {
            new MomentMethod(context, prepare(curve)).shard(level, workDirectory, index % count, count);
        }
    }

    private ModularPolynomial byMoments(ShimuraCurve curve, int level, @Nullable Path workDirectory) {
        curve.data().requireIndex("level", level, Limits.LEVEL);
        HeckeData data = prepare(curve);
        BivariatePolynomial phi = level == 1
                ? BivariatePolynomial.X.subtract(BivariatePolynomial.Y)
                : new MomentMethod(context, data).equation(level, workDirectory);
        return certified(curve, data, level, phi);
    }

    private ModularPolynomial certified(ShimuraCurve curve, HeckeData data, int level, BivariatePolynomial phi) {
        return new ModularPolynomial(curve, level, Certificate.require(context, data, level, phi), Optional.empty());
    }

    /** Returns the N-neighbours of any rational point, at a fraction of the cost of Phi_N. */
    public Neighbours neighbours(ShimuraCurve curve, int level, Point point) {
        requireFibre(context, curve, level);
        IntPolynomial fibre = curve.origin()
                .smallCoordinate(context)
                .map(small -> small.pullBack(
                        context,
                        new Fibre(new HeckeData(context.engine(), small.base()), level)
                                .at(context, RationalPoints.image(small.map(), point.projective())),
                        Integers.dedekindPsi(level)))
                .orElseGet(() -> new Fibre(prepare(curve), level).at(context, point.projective()));
        return new Neighbours(curve, level, point, fibre, Optional.empty());
    }

    /** Checks that a polynomial is a nonzero multiple of Phi_N, far faster than computing that. */
    public Verdict verify(ShimuraCurve curve, int level, BivariatePolynomial candidate) {
        requireFibre(context.sequential(), curve, level);
        return new Verdict(Certificate.check(context, prepare(curve), level, candidate));
    }

    /**
     * Checks a polynomial in a file of any size, as {@link #verify(ShimuraCurve, int, InputStream)} does.
     *
     * @throws IllegalArgumentException if the file cannot be read or is malformed
     */
    public Verdict verify(ShimuraCurve curve, int level, Path file) {
        requireFibre(context.sequential(), curve, level);
        return TextFiles.open(file, in -> verify(curve, level, in));
    }

    /**
     * Checks a polynomial given as a table, a formula or JSON, gzipped or not. The stream is read once, and left open.
     *
     * @throws IllegalArgumentException if it cannot be read, or with the line and column if it is malformed
     */
    public Verdict verify(ShimuraCurve curve, int level, InputStream in) {
        requireFibre(context.sequential(), curve, level);
        return new Verdict(StreamCertificate.check(context, prepare(curve), curve.name(), level, in));
    }

    private static void requireFibre(Context context, ShimuraCurve curve, int level) {
        curve.data().requireIndex("level", level, Limits.LEVEL);
        Memory.require(context, Integers.dedekindPsi(level), 0);
    }

    /** Returns the orbits of CM points of a discriminant. If there are none, {@link ShimuraCurve#obstacle} says why. */
    public List<SingularModulus> singularModuli(ShimuraCurve curve, long discriminant) {
        return singularModuli(curve, CmMethod.AUTO).of(discriminant);
    }

    /** Returns the finder of a curve's CM points by a given method. It also gives them as complex numbers. */
    public SingularModuli singularModuli(ShimuraCurve curve, CmMethod method) {
        return new SingularModuli(context, curve.origin(), method);
    }

    /** Returns the orbits of CM points of every discriminant d with {@code |d| <= bound}, by |d|. */
    public List<SingularModulus> singularModuliUpTo(ShimuraCurve curve, int bound) {
        return singularModuli(curve, CmMethod.AUTO).upTo(bound);
    }

    /** Factors Phi_N(x, x), for N above 1, by |d|. A loss of degree is a root at infinity, unless that is the cusp. */
    public List<DiagonalFactor> singularModuliOfLevel(ShimuraCurve curve, int level) {
        return singularModuli(curve, CmMethod.AUTO).ofLevel(level);
    }

    /**
     * Returns the equations of a quotient of any genus, such as {@code 26/w1}.
     *
     * @throws IllegalArgumentException if the name is wrong, or the full quotient has positive genus
     */
    public Model model(String name) {
        return Models.named(context, name);
    }

    /**
     * Returns the equations of every quotient of X_0^D(M), from that curve down, over a full quotient's coordinate.
     *
     * @throws IllegalArgumentException if the curve is not a full quotient
     */
    public List<Model> models(ShimuraCurve fullQuotient) {
        return Models.above(context, fullQuotient);
    }

    /** Returns Q(t): the square root of t' satisfies F'' + Q(t) F = 0. */
    public RationalFunction schwarzian(ShimuraCurve curve) {
        return prepare(curve).schwarzian().potential();
    }

    /** Returns the two series solutions of that equation at t = 0, the lower exponent first. */
    public List<LocalSolution> localSolutions(ShimuraCurve curve, int terms) {
        Limits.require("the number of terms", terms, 1, Limits.SERIES_TERMS);
        List<LocalSolution> solutions = AutomorphicForms.localSolutions(context, prepare(curve), terms);
        if (solutions.isEmpty()) {
            throw new IllegalArgumentException("t = 0 is the cusp, where one solution is not a power series");
        }
        return solutions;
    }

    /** Returns the basis of the forms of an even weight. On the classical curve it includes the Eisenstein series. */
    public Basis basis(ShimuraCurve curve, int weight) {
        AutomorphicForms.requireWeight(weight);
        return AutomorphicForms.basis(context, curve.data(), weight);
    }

    /** Returns T_index, for any index prime to DM. Row i holds the coordinates of T f_i in the {@link #basis}. */
    public RationalMatrix hecke(ShimuraCurve curve, int weight, int index) {
        AutomorphicForms.requireDimension(curve.data(), weight);
        curve.data().requireIndex("index", index, Limits.HECKE_INDEX);
        return HeckeMatrices.operator(context, prepare(curve), index, weight);
    }

    /** Returns the newforms of a weight, with a_1 to a_terms, by level and then by field. */
    public List<Newform> newforms(ShimuraCurve curve, int weight, int terms) {
        AutomorphicForms.requireDimension(curve.data(), weight);
        Limits.require("the number of terms", terms, 1, Limits.FOURIER_TERMS);
        return AutomorphicForms.newforms(context, prepare(curve), weight, terms);
    }

    /** Works through Yang's method at a small prime level. */
    public WorkedExample explain(ShimuraCurve curve, int level) {
        Limits.requirePrimeLevel(curve, level, Limits.EXPLAINED_LEVEL, "the worked example");
        HeckeData data = prepare(curve);
        ResultantMethod steps = ResultantMethod.of(context, data, level);
        ModularPolynomial phi =
                certified(curve, data, level, ResultantFactor.find(context, data, level, steps.resultant()));
        return Explanation.of(context, data, steps, phi, singularModuliOfLevel(curve, level));
    }

    private HeckeData prepare(ShimuraCurve curve) {
        return new HeckeData(context.engine(), curve.data());
    }
}
