/** Files that the product writes. */
package io.congruence.formats.export;
