create table teams (
    id   uuid primary key,
    name text not null
);

create table accounts (
    id            uuid primary key,
    username      text    not null unique,
    name          text    not null,
    -- An account signs in with a password, or through the OpenID provider that knows it by this issuer and subject.
    password_hash text,
    openid        text unique,
    admin         boolean not null,
    active        boolean not null,
    -- Raised to end every session that was opened before.
    generation    integer not null,
    own_team_id   uuid    not null references teams
);

create table members (
    id         uuid primary key,
    team_id    uuid not null references teams,
    account_id uuid not null references accounts,
    role       text not null check (role in ('VIEWER', 'EDITOR', 'OWNER')),
    unique (account_id, team_id)
);
create index on members (team_id);

-- An invitation without a team makes the first account.
create table invitations (
    id         uuid primary key,
    token_hash text        not null unique,
    team_id    uuid references teams,
    role       text        not null check (role in ('VIEWER', 'EDITOR', 'OWNER')),
    created_by uuid references accounts,
    expires_at timestamptz not null
);

create table api_tokens (
    id           uuid primary key,
    account_id   uuid        not null references accounts,
    name         text        not null,
    token_hash   text        not null unique,
    created_at   timestamptz not null,
    last_used_at timestamptz
);
create index on api_tokens (account_id);

create table share_links (
    id         uuid primary key,
    token      text        not null unique,
    team_id    uuid        not null references teams,
    subject_id uuid        not null,
    created_by uuid        not null references accounts,
    created_at timestamptz not null,
    expires_at timestamptz
);
create index on share_links (subject_id);
