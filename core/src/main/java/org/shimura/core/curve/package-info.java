/** What defines a curve: its quaternion data, elliptic points and seeds, and the file that holds them. */
package org.shimura.core.curve;
