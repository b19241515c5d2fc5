/** From integers to residues and back: the tools that the exact algorithms share. Not an API. */
package org.shimura.math.multimodular;
