/** Files of rows and columns. */
package io.congruence.formats.tabular;
