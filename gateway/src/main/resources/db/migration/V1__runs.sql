CREATE TABLE runs (
    id                uuid PRIMARY KEY,
    workspace         text        NOT NULL,
    kind              text        NOT NULL,
    model             text        NOT NULL,
    first_year        integer     NOT NULL,
    name              text        NOT NULL,
    status            text        NOT NULL,
    scenarios         integer     NOT NULL,
    deterministic     boolean     NOT NULL,
    years             integer     NOT NULL,
    strategies        integer     NOT NULL,
    batches           integer     NOT NULL,
    batches_requested integer     NOT NULL,
    batches_done      integer     NOT NULL,
    accepted_at       timestamptz NOT NULL,
    changed_at        timestamptz NOT NULL,
    release           text        NOT NULL,
    cause             text,
    seed              bigint,
    -- JSON: the objective of a study, or the definition of a set.
    parameters        text        NOT NULL,
    trace             text,
    idempotency_key   text,
    request_digest    text,
    UNIQUE (workspace, idempotency_key)
);
CREATE INDEX runs_by_acceptance ON runs (accepted_at);
CREATE INDEX live_runs ON runs (accepted_at) WHERE status IN ('QUEUED', 'RUNNING');

CREATE TABLE input_parts (
    id      uuid PRIMARY KEY,
    run_id  uuid    NOT NULL REFERENCES runs ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
    place   integer NOT NULL,
    kind    text    NOT NULL,
    path    text    NOT NULL,
    digest  text    NOT NULL,
    content bytea   NOT NULL,
    UNIQUE (run_id, place)
);

-- No foreign keys: a deleted run's purge, and the record of its deletion, outlive it.
CREATE TABLE outbox (
    id         uuid PRIMARY KEY,
    run_id     uuid        NOT NULL,
    action     text        NOT NULL,
    created_at timestamptz NOT NULL
);

CREATE TABLE audit (
    id        uuid PRIMARY KEY,
    at        timestamptz NOT NULL,
    workspace text        NOT NULL,
    who       text        NOT NULL,
    action    text        NOT NULL,
    run_id    uuid        NOT NULL,
    name      text        NOT NULL
);
CREATE INDEX audit_by_time ON audit (workspace, at);
