-- The ids in the names of files that a store already held when this catalogue marked it. They are never swept.
create table inherited_files (
  id varchar(32) primary key
);
