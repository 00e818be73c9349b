/** Lets a test declare what it needs from outside the repository, and gives it that and nothing else. */
package io.congruence.testsupport;
