/** Actuarial tables: XTbML, its CSV export and plain CSV, and their use as mortality or as an improvement scale. */
package io.congruence.formats.tables;
