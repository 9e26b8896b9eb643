-- db-scheduler's queue. A run that is not finished has a row here, with its id as task_instance.
create table scheduled_tasks (
    task_name            text        not null,
    task_instance        text        not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean     not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint      not null,
    priority             smallint,
    primary key (task_name, task_instance)
);
create index on scheduled_tasks (priority desc, execution_time);

create table workers (
    name       text primary key,
    slots      integer     not null,
    version    text        not null,
    -- Each heartbeat moves this on, so a worker that died drops out by itself.
    expires_at timestamptz not null
);

-- A scenario or variant as a run saw it, in LayerFormat, stored once however many runs share it.
create table input_layers (
    hash    text primary key,
    content bytea not null
);
alter table input_layers alter content set storage external;

create table results (
    id       uuid primary key,
    -- The tables in order, each with its name, its number of rows and its columns' names.
    contents json not null,
    summary  json not null
);

-- A column of a result table, in ColumnFormat.
create table result_columns (
    result_id   uuid  not null references results on delete cascade,
    table_name  text  not null,
    column_name text  not null,
    content     bytea not null,
    primary key (result_id, table_name, column_name)
);
alter table result_columns alter content set storage external;

create table sweeps (
    id            uuid primary key,
    team_id       uuid        not null references teams,
    scenario_id   uuid        not null references scenarios on delete cascade,
    name          text        not null,
    plan          json        not null,
    created_by    uuid        not null references accounts,
    created_at    timestamptz not null
);
create index on sweeps (team_id, created_at);
create index on sweeps (scenario_id);
create trigger sweep_comments after delete on sweeps for each row execute function delete_comments();

create table runs (
    id            uuid primary key,
    team_id       uuid        not null references teams,
    scenario_id   uuid        not null references scenarios on delete cascade,
    label         text        not null,
    settings      json        not null,
    method        text        not null,
    sweep_id      uuid references sweeps on delete cascade,
    -- In a sweep: the run's position, and the value that it gives each parameter.
    member        integer     not null,
    point         json        not null,
    inputs_hash   text        not null,
    version       text        not null,
    status        text        not null
        check (status in ('QUEUED', 'RUNNING', 'SOLVED', 'INFEASIBLE', 'FAILED', 'CANCELLED')),
    message       text        not null default '',
    findings      json        not null default '[]',
    result_id     uuid references results,
    reused        boolean     not null default false,
    attempts      integer     not null default 0,
    -- The version of the queue's row that the present attempt picked. No other attempt may write.
    fence         bigint      not null default 0,
    worker        text        not null default '',
    phase         text,
    iterations    json        not null default '[]',
    log           jsonb       not null default '[]',
    created_by    uuid        not null references accounts,
    created_at    timestamptz not null,
    started_at    timestamptz,
    finished_at   timestamptz
);
create index on runs (team_id, created_at);
create index on runs (scenario_id, created_at);
create index on runs (sweep_id, member);
create index on runs (inputs_hash);
create index on runs (result_id);
create index on runs (created_by) where status in ('QUEUED', 'RUNNING');
create trigger run_comments after delete on runs for each row execute function delete_comments();

create table run_layers (
    run_id      uuid    not null references runs on delete cascade,
    position    integer not null,
    name        text    not null,
    hash        text    not null references input_layers,
    -- Where the layer came from. It has no foreign key, since a snapshot never changes.
    scenario_id uuid,
    primary key (run_id, position)
);
create index on run_layers (hash);
