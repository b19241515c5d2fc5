/** Benchmarks of the engines, of Rings, and of whole processes. Start at {@link org.shimura.benchmarks.Main}. */
@org.jspecify.annotations.NullMarked
package org.shimura.benchmarks;
