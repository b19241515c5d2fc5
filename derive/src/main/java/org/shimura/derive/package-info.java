/**
 * The geometry of a curve in the upper half plane: its curve file from its name alone, and a picture of its fundamental
 * domain. This is the only code of the project that approximates. It proposes, and exact code decides.
 */
@org.jspecify.annotations.NullMarked
package org.shimura.derive;
