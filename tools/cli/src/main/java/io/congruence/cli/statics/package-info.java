/** The commands on bonds, cash flows and frontiers. */
package io.congruence.cli.statics;
