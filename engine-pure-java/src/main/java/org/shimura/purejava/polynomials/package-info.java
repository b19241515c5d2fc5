/** Products, exact quotients and gcds over Z. */
package org.shimura.purejava.polynomials;
