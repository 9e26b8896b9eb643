-- Seeking, sampling or calibrating. Its parts are runs, so the queue treats them like any other.
create table studies (
    id          uuid primary key,
    team_id     uuid        not null references teams,
    scenario_id uuid        not null references scenarios on delete cascade,
    -- That of the scenario when its inputs were taken.
    revision    bigint      not null,
    name        text        not null,
    plan        json        not null,
    -- The variant that its answer became.
    variant_id  uuid references scenarios on delete set null,
    created_by  uuid        not null references accounts,
    created_at  timestamptz not null
);
create index on studies (team_id, created_at);
create index on studies (scenario_id);
create index on studies (variant_id);
create trigger study_comments after delete on studies for each row execute function delete_comments();

alter table runs
    -- With it, the run's member is its number among the study's parts.
    add column study_id uuid references studies on delete cascade,
    -- How many of a part's draws or solves the present attempt has done.
    add column steps    integer not null default 0;
create index on runs (study_id, member);
