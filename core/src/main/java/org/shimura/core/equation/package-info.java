/** Modular equations, by moments and by resultants. */
package org.shimura.core.equation;
