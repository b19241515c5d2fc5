/** Factoring in Z[x] and Z[x, y], with no search through subsets of factors. Each engine runs it. Not an API. */
package org.shimura.math.factoring;
