/**
 * Immutable vectors, polynomials, series and matrices over a finite field. All that takes more than linear time goes to
 * an engine's kernels, and only this package speaks to those.
 */
package org.shimura.math.field;
