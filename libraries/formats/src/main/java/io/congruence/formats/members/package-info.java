/** Member files. */
package io.congruence.formats.members;
