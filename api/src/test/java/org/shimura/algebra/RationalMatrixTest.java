package org.shimura.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class RationalMatrixTest {
    private static final RationalMatrix A = RationalMatrix.of(new long[] {1, 2, 3}, new long[] {4, 5, 6});

    @Test
    void entriesAreAddressedByRowThenColumn() {
        assertEquals(Rational.of(4), A.get(1, 0));
        assertEquals("[[1, 4], [2, 5], [3, 6]]", A.transpose().toString());
        assertEquals("[[1, 0], [0, 1]]", RationalMatrix.identity(2).toString());
        assertThrows(IndexOutOfBoundsException.class, () -> A.get(0, 3));
    }

    @Test
    void emptyMatricesKeepTheirShape() {
        RationalMatrix tall = RationalMatrix.of(new long[3][0]);
        assertEquals(3, tall.transpose().columns());
        assertNotEquals(tall, tall.transpose());
    }

    @Test
    void badShapesAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> RationalMatrix.of(new long[1], new long[2]));
        assertThrows(IllegalArgumentException.class, () -> RationalMatrix.identity(-1));
    }
}
