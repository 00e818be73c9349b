package io.congruence.cli;

import java.io.IOException;

/** The gateway, or a store behind it, cannot be reached just now. */
public final class ServerUnavailable extends IOException {
    private static final long serialVersionUID = 1L;

    public ServerUnavailable(String message) {
        super(message);
    }
}
