/** Chinese remaindering and decimal conversion of big integers. */
package org.shimura.purejava.integers;
