/** Full quotients of genus 1 and 2, as y^2 = F(x): their points, forms, covers and certificate. */
package org.shimura.core.hyperelliptic;
