/** Elementary number theory: divisors, quadratic orders and their class numbers. */
package org.shimura.math.arithmetic;
