/** Immutable exact values. Their own arithmetic is the schoolbook one; engines have the fast algorithms. */
package org.shimura.algebra;
