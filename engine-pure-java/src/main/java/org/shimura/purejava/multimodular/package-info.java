/** From integers to residues and back: the tools that the exact algorithms share. */
package org.shimura.purejava.multimodular;
