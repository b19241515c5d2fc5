/** Elementary number theory, and polynomials modulo a word-size prime. */
package org.shimura.core.arithmetic;
