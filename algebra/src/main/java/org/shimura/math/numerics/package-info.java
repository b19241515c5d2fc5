/** Approximate complex numbers and polynomials. They only propose: exact code decides what is returned. */
package org.shimura.math.numerics;
