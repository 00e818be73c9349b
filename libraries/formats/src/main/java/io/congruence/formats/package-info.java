/** What all readers of users' files share: problems with their place, and the spelling of text and numbers. */
package io.congruence.formats;
