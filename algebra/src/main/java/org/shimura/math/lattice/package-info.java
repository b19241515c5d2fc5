/** Lattice reduction. */
@org.jspecify.annotations.NullMarked
package org.shimura.math.lattice;
