package org.shimura.purejava.modular;

import java.util.Arrays;
import org.shimura.internal.Interruption;

/** Room to transform several vectors at once: row i holds entry i of each, in its lane. */
final class Lanes {
    /** Longer rows amortise the start of each loop, and shorter ones fit the cache; measured at 448 rows. */
    private static final int MOST = 108;

    /** Lanes are copied this many at a time. */
    private static final int GROUP = 4;

    final Rows rows;
    final int width;

    /** Stands for the vectors that a last batch lacks. */
    private final long[] spare;

    /** Sizes the rows so that the total splits into batches of about equal size. */
    Lanes(TruncatedTransform transform, int total) {
        int batches = (total + MOST - 1) / MOST;
        width = ((total + batches - 1) / batches + GROUP - 1) / GROUP * GROUP;
        Row[] all = new Row[transform.size];
        Arrays.setAll(all, i -> new Row(width));
        rows = new Rows(transform.fourier, all);
        spare = new long[transform.size];
    }

    private long[] lane(long[][] vectors, int index) {
        return index < vectors.length ? vectors[index] : spare;
    }

    /** Fills the first rows from at most {@link #width} vectors, whose entries have the given {@link Row#bound}. */
    void load(long[][] vectors, int bound, int length) {
        Interruption.check();
        Arrays.fill(spare, 0);
        for (int lane = 0; lane < width; lane += GROUP) {
            long[] a = lane(vectors, lane);
            long[] b = lane(vectors, lane + 1);
            long[] c = lane(vectors, lane + 2);
            long[] d = lane(vectors, lane + 3);
            for (int i = 0; i < length; i++) {
                long[] row = rows.get(i).entries;
                row[lane] = a[i];
                row[lane + 1] = b[i];
                row[lane + 2] = c[i];
                row[lane + 3] = d[i];
            }
        }
        for (int i = 0; i < length; i++) {
            rows.get(i).bound = bound;
        }
    }

    /** Copies the first rows back, and returns a bound on what it stored. */
    int store(long[][] vectors, int length) {
        for (int lane = 0; lane < vectors.length; lane += GROUP) {
            long[] a = lane(vectors, lane);
            long[] b = lane(vectors, lane + 1);
            long[] c = lane(vectors, lane + 2);
            long[] d = lane(vectors, lane + 3);
            for (int i = 0; i < length; i++) {
                long[] row = rows.get(i).entries;
                a[i] = row[lane];
                b[i] = row[lane + 1];
                c[i] = row[lane + 2];
                d[i] = row[lane + 3];
            }
        }
        int bound = 0;
        for (int i = 0; i < length; i++) {
            bound = Math.max(bound, rows.get(i).bound);
        }
        return bound;
    }
}
