/** Multi-modular linear algebra over Q. */
package org.shimura.purejava.linear;
