-- Runs unchanged on H2 and on PostgreSQL.

create table datasets (
  id          varchar(32) primary key,
  seq         bigint generated always as identity unique,
  owner       varchar not null,
  description varchar not null, -- JSON: name, columns and warnings
  file_key    varchar(200) not null,
  file_size   integer not null,
  checksum    integer not null,
  created_at  timestamp with time zone not null
);
create index datasets_by_owner on datasets (owner, seq);

create table scenario_sets (
  id              varchar(32) primary key,
  seq             bigint generated always as identity unique,
  owner           varchar not null,
  name            varchar,
  origin          varchar(16) not null,
  status          varchar(16) not null,
  request         varchar not null, -- JSON, fully resolved
  manifest        varchar not null, -- JSON
  failure         varchar,          -- JSON
  parent          varchar(32),      -- no foreign key: a selection outlives its parent
  dataset         varchar(32) references datasets (id),
  expected_bytes  bigint not null,
  idempotency_key varchar(255),
  fingerprint     varchar(64),
  created_at      timestamp with time zone not null,
  finished_at     timestamp with time zone,
  unique (owner, idempotency_key)
);
create index sets_by_owner on scenario_sets (owner, seq);
create index sets_by_status on scenario_sets (status);

-- A part is one task. Part -1, where there is one, is a first pass over the whole set that stores no file.
create table parts (
  set_id         varchar(32) not null references scenario_sets (id) on delete cascade,
  part           integer not null,
  first_position integer not null,
  scenarios      integer not null,
  attempts       integer not null default 0, -- ever begun; names an attempt's file
  handed_back    integer not null default 0, -- of those, given up at a shutdown
  last_failure   varchar,                    -- JSON
  progress       double precision not null default 0,
  finished       boolean not null default false,
  file_key       varchar(200),
  file_size      bigint,
  data_end       bigint,
  tail_checksum  integer,
  primary key (set_id, part)
);

-- Random values that all nodes share: this catalogue's identity, and a secret to sign with.
create table installation (
  slot integer primary key,
  id   varchar(32) not null
);

-- db-scheduler's columns, once for each lane of the queue.
create table small_tasks (
  task_name            varchar(100) not null,
  task_instance        varchar(100) not null,
  task_data            bytea,
  priority             smallint,
  execution_time       timestamp with time zone not null,
  picked               boolean not null,
  picked_by            varchar(100),
  last_heartbeat       timestamp with time zone,
  last_success         timestamp with time zone,
  last_failure         timestamp with time zone,
  consecutive_failures integer,
  version              bigint not null,
  primary key (task_name, task_instance)
);
create table large_tasks as select * from small_tasks;
alter table large_tasks alter column task_name set not null;
alter table large_tasks alter column task_instance set not null;
alter table large_tasks add primary key (task_name, task_instance);
