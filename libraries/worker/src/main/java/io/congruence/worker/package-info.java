/** What the four workers share: fetching a run's input from the gateway, and engine arrays as messages. */
package io.congruence.worker;
