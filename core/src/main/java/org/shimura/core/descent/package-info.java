/** Phi_N over Z as the norm of the smaller equation on a cover of genus 0. See docs/covers.md. */
package org.shimura.core.descent;
