package org.shimura;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shimura.engine.Engine;
import org.shimura.engine.ModularKernels;

/** Faults of the engine under the analytic method. */
class AnalyticFaultsTest {
    private final Shimura shimura = Reference.on("java");

    /** An engine errs once. What is returned must then be right, or be withheld. */
    @ParameterizedTest
    @CsvSource({"10,-587", "'15,2',-55", "1,-92"})
    void noFaultOfTheEngineChangesTheResult(String name, long d) {
        ShimuraCurve curve = ShimuraCurve.named(name);
        Function<Engine, List<SingularModulus>> job = engine -> Shimura.using(engine)
                .withThreads(1)
                .singularModuli(curve, CmMethod.ANALYTIC)
                .of(d);
        List<SingularModulus> right =
                shimura.singularModuli(curve, CmMethod.DIAGONAL).of(d);
        FaultyEngine counter = FaultyEngine.thatNeverErrs();
        assertEquals(right, job.apply(counter));
        Random random = new Random(d);
        Refusals refusals = new Refusals();
        counter.calls().forEach((operation, count) -> {
            IntStream some = random.ints(Integer.getInteger("shimura.faults", 1), 0, count);
            for (int call : IntStream.concat(IntStream.of(count - 1), some).toArray()) {
                try {
                    assertEquals(
                            right,
                            job.apply(new FaultyEngine(operation, call, random.nextLong())),
                            "call " + call + " of " + operation);
                } catch (RuntimeException e) {
                    refusals.add(e);
                }
            }
        });
        refusals.assertMostAreChecks();
    }

    /** The certificate fails once, and passes at the next precision; or it fails every time, and says so. */
    @Test
    void failedCertificateIsTriedAgainAndThenReported() {
        ShimuraCurve curve = ShimuraCurve.of(1);
        List<SingularModulus> right =
                shimura.singularModuli(curve, CmMethod.DIAGONAL).of(-23);
        FaultyEngine once = new FaultyEngine("ModularKernels.roots", 0, 1);
        assertEquals(
                right,
                Shimura.using(once).singularModuli(curve, CmMethod.ANALYTIC).of(-23));
        assertEquals(2, once.calls().get("ModularKernels.roots"));

        Engine sound = shimura.engine();
        ModularKernels rootless = (ModularKernels) Proxy.newProxyInstance(
                ModularKernels.class.getClassLoader(),
                new Class<?>[] {ModularKernels.class},
                (proxy, method, arguments) ->
                        method.getName().equals("roots") ? new long[0] : method.invoke(sound.modular(), arguments));
        Engine broken = (Engine) Proxy.newProxyInstance(
                Engine.class.getClassLoader(),
                new Class<?>[] {Engine.class},
                (proxy, method, arguments) ->
                        method.getName().equals("modular") ? rootless : method.invoke(sound, arguments));
        String message = assertThrows(
                        IllegalStateException.class,
                        () -> Shimura.using(broken)
                                .singularModuli(curve, CmMethod.ANALYTIC)
                                .of(-23))
                .getMessage();
        assertTrue(message.contains("is withheld (the polynomial of discriminant -23 is wrong; roots:"), message);
    }
}
