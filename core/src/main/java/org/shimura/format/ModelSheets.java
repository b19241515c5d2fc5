package org.shimura.format;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shimura.Model;
import org.shimura.ShimuraCurve;
import org.shimura.format.Sheet.Ring;
import org.shimura.format.Value.Count;
import org.shimura.format.Value.Fields;
import org.shimura.format.Value.Formula;
import org.shimura.format.Value.Sequence;
import org.shimura.format.Value.Table;
import org.shimura.format.Value.Text;

/** The equations of quotients, for programs: a row for each curve in TSV, and named values in the other formats. */
final class ModelSheets {
    private static final Value NONE = new Text("-");

    private ModelSheets() {}

    static Sheet models(List<Model> models, Format format, LineCoordinates lines) {
        ShimuraCurve base = ModelFiles.base(models);
        return new Sheet(
                Report.MODELS,
                Sheet.about(base),
                Ring.overQ("x").and("y").and("t").and("X", "Y"),
                Fields.of(
                        "models",
                        format == Format.TSV
                                ? table(models)
                                : Sequence.of(models, model -> Formulas.named(fields(model, format != Format.JSON)))),
                page -> new ModelPages(page, lines).write(base, models));
    }

    private static Table table(List<Model> models) {
        return Table.of(
                models,
                ModelSheets::row,
                "involutions",
                "genus",
                "point",
                "hyperelliptic",
                "covers",
                "curve",
                "equations",
                "map",
                "jacobian",
                "witness");
    }

    private static List<Value> row(Model model) {
        return List.of(
                joined(model.involutions().stream().map(m -> new Count(m)).toList(), ","),
                new Count(model.genus()),
                new Text(verdict(model)),
                model.hyperelliptic()
                        .<Value>map(f -> Formulas.polynomial(f, "x"))
                        .orElse(NONE),
                joined(
                        model.base().genus() == 0
                                ? covers(model).items()
                                : model.curveCovers().stream()
                                        .map(cover -> Formulas.function(cover.function(), "x", "y"))
                                        .toList(),
                        ";"),
                new Text(model.name()),
                joined(equations(model).items(), ";"),
                model.base().genus() == 0
                        ? map(model)
                        : joined(
                                model.mapToBase().stream()
                                        .map(f -> Formulas.function(f, "x", "y"))
                                        .toList(),
                                ";"),
                model.jacobian().<Value>map(ModelSheets::coefficients).orElse(NONE),
                model.point()
                        .<Value>map(ModelSheets::coordinates)
                        .or(() -> reason(model))
                        .orElse(NONE));
    }

    private static Value joined(List<? extends Value> items, String separator) {
        return items.isEmpty() ? NONE : new Formula(n -> n.join(items, separator), NONE);
    }

    /** Leaves out what a curve lacks. Only code has objects for curves. */
    private static Fields fields(Model model, boolean code) {
        Fields fields = Fields.of("name", new Text(model.name()))
                .and("involutions", Sequence.of(model.involutions(), m -> new Count(m)))
                .and("genus", model.genus())
                .and("point", new Text(verdict(model)));
        fields = with(fields, "curve", Optional.of(model).filter(any -> code).map(CurveObjects::curve));
        fields = with(fields, "hyperelliptic", model.hyperelliptic().map(f -> Formulas.polynomial(f, "x")))
                .and("equations", equations(model));
        fields = model.base().genus() == 0 ? overLine(fields, model) : overCurve(fields, model);
        Optional<Model.Isomorphism> isomorphism = model.jacobian().flatMap(Model.Jacobian::isomorphism);
        fields = with(fields, "jacobian", model.jacobian().map(CurveObjects::elliptic));
        fields = with(fields, "conductor", model.jacobian().map(jacobian -> new Count(jacobian.conductor())));
        fields = with(fields, "jacobian_x", isomorphism.map(ModelSheets::abscissa));
        Optional<Model.Coordinates> coordinates = model.jacobianCoordinates();
        fields = with(fields, "jacobian_y", coordinates.map(map -> Formulas.function(map.y(), "X", "Y")));
        fields = with(
                fields,
                "to_jacobian",
                coordinates.map(
                        map -> Sequence.of(List.of(map.inverseX(), map.inverseY()), f -> Formulas.parts(f, "x"))));
        fields = with(
                fields,
                "jacobian_actions",
                isomorphism.map(map -> Sequence.of(map.involutions(), ModelSheets::action)));
        fields = with(fields, "witness", model.point().map(ModelSheets::coordinates));
        fields = with(fields, "witness_t", model.point().map(point -> Formulas.point(point.t())));
        fields = with(fields, "obstacle", reason(model));
        Optional<String> lowest = model.obstacle().map(Model.Obstacle::quotient).or(model::pointlessQuotient);
        return with(fields, "obstacle_quotient", lowest.map(Text::new))
                .and("confirming_discriminants", Sequence.of(model.confirmingDiscriminants(), d -> new Count(d)))
                .and("confirming_primes", Sequence.of(model.confirmingPrimes(), p -> new Count(p)));
    }

    private static Fields overLine(Fields fields, Model model) {
        return fields.and("t_map", map(model))
                .and("actions", Sequence.of(model.equations().involutions(), ModelSheets::action))
                .and("covers", covers(model))
                .and("characters", Sequence.of(model.covers(), cover -> new Count(cover.character())));
    }

    private static Fields overCurve(Fields fields, Model model) {
        return fields.and("base", Formulas.polynomial(model.base().equation().orElseThrow(), "t"))
                .and("base_map", Sequence.of(model.mapToBase(), f -> Formulas.parts(f, "x")))
                .and("actions", Sequence.of(model.equations().involutions(), ModelSheets::action))
                .and("covers", Sequence.of(model.curveCovers(), cover -> Formulas.parts(cover.function(), "t")))
                .and("characters", Sequence.of(model.curveCovers(), cover -> new Count(cover.character())));
    }

    private static Fields with(Fields fields, String name, Optional<? extends Value> value) {
        return value.map(present -> fields.and(name, present)).orElse(fields);
    }

    private static Value action(Model.Involution involution) {
        return Fields.of("m", new Count(involution.index()))
                .and("x", Formulas.function(involution.x(), "x"))
                .and("y_factors", Sequence.of(involution.factors(), factor -> Formulas.function(factor, "x")));
    }

    private static Value action(Model.Motion motion) {
        return Fields.of("m", new Count(motion.index()))
                .and("sign", motion.sign())
                .and("point", Sequence.of(motion.point(), Formulas::number));
    }

    static String verdict(Model model) {
        return model.point().isPresent() ? "yes" : reason(model).isPresent() ? "no" : "unknown";
    }

    /** Returns the field over which there is no point, or "Sha" where a Jacobian of rank 0 decides. */
    private static Optional<Text> reason(Model model) {
        return model.obstacle()
                .map(obstacle ->
                        obstacle.prime().isPresent() ? "Q_" + obstacle.prime().getAsLong() : "R")
                .or(() -> model.pointlessQuotient().map(any -> "Sha"))
                .map(Text::new);
    }

    static Sequence equations(Model model) {
        return Sequence.of(model.equations().polynomials(), f -> Formulas.polynomial(f, "x"));
    }

    private static Sequence covers(Model model) {
        return Sequence.of(model.covers(), cover -> Formulas.polynomial(cover.polynomial(), "t"));
    }

    static Formula map(Model model) {
        return Formulas.function(model.equations().map(), model.covers().isEmpty() ? "y" : "x");
    }

    static Sequence coefficients(Model.Jacobian jacobian) {
        return Sequence.of(jacobian.coefficients(), Formulas::number);
    }

    /** Returns x as a function of X and Y. */
    static Formula abscissa(Model.Isomorphism isomorphism) {
        Formula top = linear(isomorphism.numerator());
        Formula bottom = linear(isomorphism.denominator());
        return new Formula(
                n -> n.fraction(n.spell(top), n.spell(bottom)),
                Fields.of("numerator", top).and("denominator", bottom));
    }

    private static Formula linear(List<BigInteger> coefficients) {
        Formula descending = Formulas.combination(
                List.of(coefficients.get(2), coefficients.get(1), coefficients.get(0)), n -> List.of("Y", "X", ""));
        return new Formula(descending.spelling(), Sequence.of(coefficients, Formulas::number));
    }

    static Sequence coordinates(Model.RationalPoint point) {
        return new Sequence(Stream.<Value>concat(
                        Stream.of(Formulas.point(point.x())), point.y().stream().map(Formulas::number))
                .toList());
    }
}
