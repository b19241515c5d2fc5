/** Proved bounds that this project's engines share. Not part of the API. */
package org.shimura.internal.bounds;
