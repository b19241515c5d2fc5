/** Resultants by evaluation, interpolation and Chinese remaindering. */
package org.shimura.purejava.resultants;
