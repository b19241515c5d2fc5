/**
 * The library's entry point, {@link org.shimura.Shimura}, and its immutable results.
 *
 * <p>Bad input raises {@link java.lang.IllegalArgumentException} before any long computation, and a computation that
 * cannot finish {@link java.lang.IllegalStateException}. An interrupted one throws {@link
 * java.util.concurrent.CancellationException} and leaves the thread's flag set. Nothing is printed.
 */
package org.shimura;
