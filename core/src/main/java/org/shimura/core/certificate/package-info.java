/** The last check of Phi_N. */
@org.jspecify.annotations.NullMarked
package org.shimura.core.certificate;
