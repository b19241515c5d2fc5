/**
 * Exact arithmetic on vector instructions. Doubles carry integers, and nothing is ever approximate: each loop of {@link
 * org.shimura.purejava.simd.Loops} has its bound beside it. See van der Hoeven, Lecerf and Quintin, <i>Modular SIMD
 * arithmetic in Mathemagix</i>.
 */
package org.shimura.purejava.simd;
