/** Polynomials, series and matrices modulo a word-size prime. */
package org.shimura.purejava.modular;
