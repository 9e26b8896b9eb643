alter table runs
    -- How far the present attempt's search over whole units has come; null if it has begun none.
    add column search  json,
    -- Whether that search was told to stop with its best plan. Such a run's results are never reused.
    add column stopped boolean not null default false;
