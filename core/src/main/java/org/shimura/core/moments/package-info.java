/** The neighbours of one point, from the moments that the Hecke operators give. */
@org.jspecify.annotations.NullMarked
package org.shimura.core.moments;
