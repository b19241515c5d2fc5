/** From images modulo many primes, computed in parallel, to exact numbers. */
package org.shimura.math.lifting;
