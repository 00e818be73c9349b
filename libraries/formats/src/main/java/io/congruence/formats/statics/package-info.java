/**
 * The calculations that need no run (bonds, cash flows and efficient frontiers), read from their options and files. The
 * commands and the REST routes share them.
 */
package io.congruence.formats.statics;
