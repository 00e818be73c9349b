/** Results in words, and as a workbook. */
package io.congruence.formats.report;
