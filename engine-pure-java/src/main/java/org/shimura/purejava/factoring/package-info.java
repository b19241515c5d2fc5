/** Factoring in Z[x] and Z[x, y], with no search through subsets of factors. */
package org.shimura.purejava.factoring;
