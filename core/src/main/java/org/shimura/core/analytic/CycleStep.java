package org.shimura.core.analytic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.shimura.algebra.BivariatePolynomial;
import org.shimura.core.group.CmCycles;
import org.shimura.internal.Interruption;
import org.shimura.math.lifting.Context;
import org.shimura.math.numerics.BigComplex;
import org.shimura.math.numerics.Precision;

/**
 * Newton's step on cycles of length 3 or more, with Phi(x_i, x_(i+1)) = 0. Each equation makes one correction an affine
 * function of the one before, so all are affine in the first, and closing the cycle determines that. The slope around
 * the cycle is pi over its conjugate, which is not 1.
 *
 * <p>Complex conjugation halves the work. It takes a cycle to another, which is then left out, or reflects it, and
 * then only the path between the two ends of the axis is needed. Paths are cut into blocks, for the threads.
 */
final class CycleStep implements NewtonStep {
    private static final int BLOCK = 16;

    private final ComplexEquation phi;
    private final ComplexEquation byY;
    private final int[] scales;
    private final List<Path> paths = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();

    /**
     * Points in a row. The path of a reflected cycle starts at a real point, or at the conjugate of its second, and
     * ends likewise.
     *
     * @param points their numbers; a closed path ends where it starts
     * @param closed whether it is a whole cycle
     * @param before 1 if it starts at the conjugate of its second point, and else 0
     * @param after the same for its end
     * @param firstBlock the number of its first block
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Path(int[] points, boolean closed, int before, int after, int firstBlock) {
        int edges() {
            return points.length - 1;
        }
    }

    /** The edges of a path from one of its points on. */
    private record Block(Path path, int start) {
        int edges() {
            return Math.min(BLOCK, path.edges() - start);
        }
    }

    /** The map from u to slope u + offset. */
    private record Affine(BigComplex slope, BigComplex offset) {
        static final Affine IDENTITY = new Affine(BigComplex.ONE, BigComplex.ZERO);

        BigComplex apply(BigComplex u, Precision precision) {
            return slope.multiply(u, precision).add(offset, precision);
        }

        Affine after(Affine first, Precision precision) {
            return new Affine(slope.multiply(first.slope, precision), apply(first.offset, precision));
        }
    }

    CycleStep(BivariatePolynomial equation, CmCycles cycles, int[] scales) {
        phi = new ComplexEquation(equation);
        byY = phi.byY();
        this.scales = scales;
        int k = cycles.length();
        for (int first = 0; first < cycles.size(); first += k) {
            // Conjugation reverses the direction, so within one cycle it takes point i to point axis - i.
            int axis = cycles.conjugate(first) - first;
            if (axis >= k) {
                add(first, k, 0, k, true, 0, 0);
            } else if (axis >= 0) {
                add(first, k, axis / 2, (axis + k + 1) / 2, false, axis % 2, (axis + k) % 2);
            }
        }
    }

    private void add(int first, int k, int from, int to, boolean closed, int before, int after) {
        int[] points = IntStream.rangeClosed(from, to).map(i -> first + i % k).toArray();
        Path path = new Path(points, closed, before, after, blocks.size());
        paths.add(path);
        for (int start = 0; start < path.edges(); start += BLOCK) {
            blocks.add(new Block(path, start));
        }
    }

    @Override
    public Outcome take(Context context, BigComplex[] points, Bits step) {
        // Entry [b][e] takes the correction at the start of block b to that e edges further on.
        Affine[][] maps = new Affine[blocks.size()][];
        AtomicInteger loss = new AtomicInteger();
        context.forEach("edges", blocks.size(), b -> maps[b] = linearise(blocks.get(b), points, step, loss));
        Map<Integer, BigComplex> corrections = new ConcurrentHashMap<>();
        if (loss.get() <= step.allowed()) {
            BigComplex[] starts = new BigComplex[blocks.size()];
            context.forEach(paths.size(), p -> close(paths.get(p), maps, starts, step.low()));
            context.forEach(blocks.size(), b -> {
                Block block = blocks.get(b);
                Path path = block.path();
                int last = path.edges() - (path.closed() ? 1 : path.after());
                boolean ends = block.start() + block.edges() == path.edges();
                for (int e = 0; e < block.edges() + (ends ? 1 : 0); e++) {
                    int i = block.start() + e;
                    if (i >= path.before() && i <= last) {
                        corrections.put(path.points()[i], maps[b][e].apply(starts[b], step.low()));
                    }
                }
            });
        }
        return new Outcome(corrections, loss.get());
    }

    private Affine[] linearise(Block block, BigComplex[] points, Bits step, AtomicInteger loss) {
        Affine[] maps = new Affine[block.edges() + 1];
        maps[0] = Affine.IDENTITY;
        Precision low = step.low();
        for (int e = 0; e < block.edges() && loss.get() <= step.allowed(); e++) {
            Interruption.check();
            int i = block.path().points()[block.start() + e];
            int j = block.path().points()[block.start() + e + 1];
            BigComplex[] powers = points[j].powers(phi.degree(), step.high());
            BigComplex[] rows = phi.inX(powers, step.high());
            BigComplex value = points[i].substituteInto(rows, step.high());
            BigComplex[] derived = new BigComplex[rows.length - 1];
            Arrays.setAll(derived, n -> rows[n + 1].round(low.bits()).times(n + 1L));
            Arrays.setAll(powers, n -> powers[n].round(low.bits()));
            BigComplex slopeY = byY.at(points[i], powers, low);
            int lost = phi.largestTerm(points[i], scales[i], points[j], scales[j]) - slopeY.magnitude() - scales[j];
            if (loss.accumulateAndGet(lost, Math::max) <= step.allowed()) {
                BigComplex factor = slopeY.negate().inverse(low);
                BigComplex slopeX = points[i].substituteInto(derived, low);
                Affine edge = new Affine(slopeX.multiply(factor, low), value.multiply(factor, low));
                maps[e + 1] = edge.after(maps[e], low);
            }
        }
        return maps;
    }

    /** Finds the correction at the start of each block of a path. */
    private static void close(Path path, Affine[][] maps, BigComplex[] starts, Precision precision) {
        int first = path.firstBlock();
        int last = first + (path.edges() - 1) / BLOCK;
        Affine toLast = Affine.IDENTITY;
        for (int b = first; b < last; b++) {
            toLast = maps[b][BLOCK].after(toLast, precision);
        }
        int edges = maps[last].length - 1;
        Affine whole = maps[last][edges].after(toLast, precision);
        // At the start u, two affine functions of u agree.
        Affine left = Affine.IDENTITY;
        Affine right = whole;
        if (!path.closed()) {
            // The conjugate of u is affine in u, and so then is the conjugate of the last correction.
            left = new Affine(whole.slope().conjugate(), whole.offset().conjugate())
                    .after(maps[first][path.before()], precision);
            right = maps[last][edges - path.after()].after(toLast, precision);
        }
        starts[first] = right.offset()
                .subtract(left.offset(), precision)
                .divide(left.slope().subtract(right.slope(), precision), precision);
        for (int b = first; b < last; b++) {
            starts[b + 1] = maps[b][BLOCK].apply(starts[b], precision);
        }
    }
}
