-- The model that made a set's scenarios, or '' for an import. It is null until the service has described an earlier release's set.
alter table scenario_sets add column model varchar(100);
create index sets_by_model on scenario_sets (model);
