/** What version 3 adds for pruning and for the settings of types. */
export function upkeepOfVersion3(s: string): string {
  return `
-- What a type's definition asks of every process, as the last worker or tick to start recorded it.
-- A type that asks for nothing has no row.
create table ${s}.type_settings (
  type text collate "C" primary key,
  retention jsonb,
  -- Whether the definition has an onFailure.
  has_hook boolean not null
);
`;
}
