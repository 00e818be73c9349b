package io.congruence.gateway.catalogue;

/** Where a run stands. The last three are final. */
public enum RunStatus {
    QUEUED,
    RUNNING,
    COMPLETED,
    FAILED,
    CANCELLED;

    public boolean isLive() {
        return this == QUEUED || this == RUNNING;
    }
}
