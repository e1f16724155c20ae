/** The finished tasks that go at a retention's `succeeded` and `other` ages. Each condition is that of an index below. */
export const FINISHED_AS = {
  succeeded: "status = 'completed'",
  other: "status in ('failed', 'cancelled', 'expired')",
} as const;

/** What version 3 adds for pruning and for the settings of types. */
export function upkeepOfVersion3(s: string): string {
  return `
-- What a type's definition asks of every process, as the last worker or tick to start recorded it.
-- A type that has never asked for anything has no row.
create table ${s}.type_settings (
  type text collate "C" primary key,
  retention jsonb,
  -- Whether the definition has an onFailure.
  has_hook boolean not null
);

-- Finished tasks by when they ended, so that pruning reads no old key that is still in use. On PostgreSQL 15,
-- these two add 3% to the server's work of claiming and settling, where one index with the status in it adds 7%.
create index tasks_completed on ${s}.tasks (type, updated_at) where ${FINISHED_AS.succeeded};
create index tasks_unsuccessful on ${s}.tasks (type, updated_at) where ${FINISHED_AS.other};
-- The events that old journals took, without reading those that later ones did.
create index events_taken on ${s}.events (task_id, journal) where journal is not null;
`;
}
