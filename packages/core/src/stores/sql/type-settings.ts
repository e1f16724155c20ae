import type { TypeRecord } from "../../rules/retention";
import { type Ask, collect } from "./database";
import { Parameters } from "./values";

/** Every tick calls this, so it writes only what has changed. The order keeps two callers from deadlocking. */
export async function recordTypes(ask: Ask, s: string, settings: readonly TypeRecord[]): Promise<void> {
  await ask(
    `insert into ${s}.type_settings (type, retention, has_hook)
     select n.type, n.retention, n."hasHook"
     from jsonb_to_recordset($1::text::jsonb) n(type text, retention jsonb, "hasHook" boolean)
     left join ${s}.type_settings stored on stored.type = n.type
     where (n.retention, n."hasHook") is distinct from (stored.retention, coalesce(stored.has_hook, false))
     order by n.type collate "C"
     on conflict (type) do update set retention = excluded.retention, has_hook = excluded.has_hook`,
    [JSON.stringify(settings)],
  );
}

export function readTypes(ask: Ask, s: string, types?: readonly string[]): Promise<TypeRecord[]> {
  const p = new Parameters();
  return ask(
    collect(
      "json_build_object('type', type, 'retention', retention, 'hasHook', has_hook)",
      `${s}.type_settings where (retention is not null or has_hook) and ${types ? `type = any(${p.list(types)})` : "true"}`,
    ),
    p.values,
  );
}
