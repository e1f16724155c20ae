import { Card } from "@dueline/ui/card";
import type { TaskType } from "../api/types";
import { Code } from "../task/code";
import { Part } from "../task/run-details";
import { shapeOf } from "./shape";

/** What a type's tasks take, give and can be sent. A type that declares none of these shows nothing. */
export function ContractCard({
  type: { hasPayload, payloadSchema, resultSchema, events = [] },
}: {
  type: TaskType;
}) {
  const parts = [
    ...(hasPayload ? [{ label: "Payload", schema: payloadSchema }] : []),
    ...(resultSchema === undefined ? [] : [{ label: "Result", schema: resultSchema }]),
    ...events.map(({ name, dataSchema }) => ({ label: `Event “${name}”`, schema: dataSchema })),
  ];
  if (parts.length === 0) return null;
  return (
    <Card title="Contract">
      <div className="grid grid-cols-1 gap-4 p-4 md:grid-cols-2 xl:grid-cols-3">
        {parts.map(({ label, schema }) => (
          <Part key={label} label={label}>
            {schema ? (
              <Code text={shapeOf(schema)} />
            ) : (
              <p className="text-muted">Its library gives no JSON Schema for it.</p>
            )}
          </Part>
        ))}
      </div>
    </Card>
  );
}
