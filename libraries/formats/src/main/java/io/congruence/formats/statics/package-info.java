/** The calculations on fixed flows and on moments, from their options and files. Commands and routes share them. */
package io.congruence.formats.statics;
