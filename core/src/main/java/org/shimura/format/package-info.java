/**
 * Writes results for people and for other programs. Start at {@link org.shimura.format.Printer}; the layouts are
 * described in docs/formats.md.
 */
package org.shimura.format;
