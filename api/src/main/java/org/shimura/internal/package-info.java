/** Helpers shared by this project's own modules. Not part of the API: anything here may change. */
package org.shimura.internal;
