/** Phi_N and its fibres over finite fields. */
@org.jspecify.annotations.NullMarked
package org.shimura.core.reduction;
