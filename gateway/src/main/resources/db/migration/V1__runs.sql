CREATE TABLE runs (
    id           uuid PRIMARY KEY,
    kind         text        NOT NULL,
    model        text        NOT NULL,
    first_year   integer     NOT NULL,
    name         text        NOT NULL,
    status       text        NOT NULL,
    scenarios    integer     NOT NULL,
    years        integer     NOT NULL,
    strategies   integer     NOT NULL,
    batches      integer     NOT NULL,
    batches_done integer     NOT NULL,
    accepted_at  timestamptz NOT NULL,
    changed_at   timestamptz NOT NULL,
    cause        text,
    -- Of a scenario set only.
    seed         bigint,
    parameters   text
);
CREATE INDEX runs_by_acceptance ON runs (accepted_at);

CREATE TABLE input_parts (
    id      uuid PRIMARY KEY,
    run_id  uuid    NOT NULL REFERENCES runs ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
    place   integer NOT NULL,
    kind    text    NOT NULL,
    path    text    NOT NULL,
    content bytea   NOT NULL,
    UNIQUE (run_id, place)
);

-- No foreign key: the task that purges a deleted run outlives it.
CREATE TABLE outbox (
    id         uuid PRIMARY KEY,
    run_id     uuid        NOT NULL,
    action     text        NOT NULL,
    created_at timestamptz NOT NULL
);
