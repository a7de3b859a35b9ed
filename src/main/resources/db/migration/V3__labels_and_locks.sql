-- Each label stands between line breaks, so that one can be found with like.
alter table scenario_sets add column labels varchar;
alter table scenario_sets add column locked boolean default false not null;
-- The hash of the values, once it has been asked for.
alter table scenario_sets add column sha256 varchar(64);
create index sets_by_parent on scenario_sets (parent);
