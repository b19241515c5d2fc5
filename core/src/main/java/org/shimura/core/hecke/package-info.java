/** Hecke operators: the seed's from its equation, all others by the trace formula. */
package org.shimura.core.hecke;
