/** A savings book's balance sheet, rolled forward one scenario at a time. */
package io.congruence.engine.savings.projection;
