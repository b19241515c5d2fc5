/** Singular moduli: the CM points on the diagonal of a modular equation. */
package org.shimura.core.cm;
