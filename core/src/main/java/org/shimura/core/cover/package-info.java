/** The curves above a full quotient: its double covers, and the quotients among them that are lines over Q. */
package org.shimura.core.cover;
