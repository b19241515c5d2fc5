/** Gcds and resultants over Z by way of primes, on any engine. */
@org.jspecify.annotations.NullMarked
package org.shimura.math.polynomials;
