package org.shimura;

import java.util.Optional;
import java.util.OptionalInt;
import org.shimura.algebra.IntPolynomial;

/**
 * Elliptic points of one order.
 *
 * @param polynomial has their coordinates as its roots; empty for the point at infinity
 * @param order empty for the cusp of the classical curve
 */
public record EllipticPoints(Optional<IntPolynomial> polynomial, OptionalInt order) {}
