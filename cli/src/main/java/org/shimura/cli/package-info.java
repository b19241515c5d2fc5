/** The {@code shimura} command: it parses, calls the library and prints. Nothing here is an API. */
@org.jspecify.annotations.NullMarked
package org.shimura.cli;
