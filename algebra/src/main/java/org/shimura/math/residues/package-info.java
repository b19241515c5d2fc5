/** Small scalar routines on arrays of residues, which the engines and the library share. Not an API. */
package org.shimura.math.residues;
