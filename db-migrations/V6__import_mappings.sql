-- The body is the mapping's file. It is text, as jsonb would lose the order of its entries.
create table import_mappings (
    team_id  uuid        not null references teams,
    name     text        not null,
    body     text        not null,
    saved_by uuid        not null references accounts,
    saved_at timestamptz not null,
    primary key (team_id, name)
);
