-- Merging a run's outcomes costs more than inserting them. Runs of up to 200 blocks, about 25 million rows, are
-- therefore merged only once their parts are ten minutes old. The server lowers the maximum as a partition fills,
-- so it needs room above the minimum.
ALTER TABLE alm_store.pension_outcomes MODIFY SETTING min_parts_to_merge_at_once = 200, max_parts_to_merge_at_once = 250;
ALTER TABLE alm_store.savings_outcomes MODIFY SETTING min_parts_to_merge_at_once = 200, max_parts_to_merge_at_once = 250;
