/** Fixed cash flows: their value and risk, and the bonds that match or immunise them. */
package io.congruence.engine.bonds;
