/** Automorphic forms in terms of the Hauptmodul: their bases, and the Schwarzian equation. */
package org.shimura.core.forms;
