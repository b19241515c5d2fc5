/**
 * Algebra engines: their interfaces, one to a subject, and their discovery.
 *
 * <p>Every operation has exactly one right result, so engines agree byte for byte. Operations are thread-safe, run on
 * the calling thread, leave their arguments unchanged and return fresh arrays. A bad argument raises {@link
 * java.lang.IllegalArgumentException}, an undefined result {@link java.lang.ArithmeticException}. A long operation
 * may answer an interrupt with {@link java.util.concurrent.CancellationException}.
 */
package org.shimura.engine;
