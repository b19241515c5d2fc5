/** Reading text as people write it. */
package org.shimura.core.text;
