/** Curve files, the curves and CM points that ship, and how any curve relates to those. */
@org.jspecify.annotations.NullMarked
package org.shimura.core.catalogue;
