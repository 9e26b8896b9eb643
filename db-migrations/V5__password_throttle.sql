-- A leaky bucket of wrong passwords, under the hash of the username or address that it limits.
create table password_throttle (
    key      text primary key,
    empty_at timestamptz not null
);
