/** The study file, read section by section and checked whole. */
package io.congruence.formats.study;
