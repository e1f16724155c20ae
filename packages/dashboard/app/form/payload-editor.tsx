import { Button } from "@dueline/ui/button";
import { Field, Input, Select, Textarea } from "@dueline/ui/field";
import { Switch } from "@dueline/ui/switch";
import { Braces, TextCursorInput } from "lucide-react";
import { useState } from "react";
import type { ErrorAt } from "../api/client";
import {
  type Described,
  fromDraft,
  type PayloadDraft,
  type PayloadField,
  payloadFields,
  toDraft,
} from "./payload";

const GROWS = "field-sizing-content max-h-80 font-mono text-xs leading-5";

interface Props {
  type: Described;
  /** What the JSON editor is called. */
  label: string;
  draft: PayloadDraft;
  base: unknown;
  errorAt: ErrorAt;
  onChange(next: { draft: PayloadDraft; base: unknown }): void;
}

/** Fields made from a JSON Schema, or a JSON editor. */
export function PayloadEditor({ type, label, draft, base, errorAt, onChange }: Props) {
  const fields = payloadFields(type);
  const { payload, issues } = fromDraft(type, draft, base);
  const asJson = typeof draft === "string";
  return (
    <>
      {asJson ? (
        <Field label={label} error={errorAt("payload")} className="sm:col-span-2">
          <Textarea
            rows={8}
            spellCheck={false}
            className={`${GROWS} min-h-40`}
            value={draft}
            onChange={(event) => onChange({ base, draft: event.target.value })}
          />
        </Field>
      ) : (
        fields?.map((field) => (
          <Field
            key={field.name}
            label={field.title ?? field.name}
            hint={hintFor(field)}
            error={errorAt(`payload.${field.name}`)}
            className={field.kind === "text" || field.kind === "json" ? "sm:col-span-2" : undefined}
          >
            <Control
              field={field}
              value={draft[field.name] ?? ""}
              onChange={(text) => onChange({ base, draft: { ...draft, [field.name]: text } })}
            />
          </Field>
        ))
      )}
      {fields && (
        <div className="-m-2 sm:col-span-2">
          {/* Switching would lose text that is not JSON yet. */}
          <Button
            variant="quiet"
            disabled={issues.length > 0}
            onClick={() =>
              onChange({
                base: payload,
                draft: asJson ? toDraft(type, payload) : JSON.stringify(payload, null, 2),
              })
            }
          >
            {asJson ? (
              <>
                <TextCursorInput /> Edit as fields
              </>
            ) : (
              <>
                <Braces /> Edit as JSON
              </>
            )}
          </Button>
        </div>
      )}
    </>
  );
}

function hintFor({ description, kind, required }: PayloadField): string {
  // A switch always has a value, so it cannot be left out.
  const isOptional = !required && kind !== "boolean";
  const notes = [description?.replace(/\.$/, ""), kind === "json" && "As JSON", isOptional && "Optional"];
  return notes.filter(Boolean).join(". ");
}

function Control({
  field,
  value,
  onChange,
}: {
  field: PayloadField;
  value: string;
  onChange(text: string): void;
}) {
  const props = { value, onChange: (event: { target: { value: string } }) => onChange(event.target.value) };
  // An input would drop the line breaks, and hide most of a long text.
  const [hasLines] = useState(value.includes("\n") || value.length > 200);
  switch (field.kind) {
    case "boolean":
      return (
        <div className="flex h-8.5 items-center">
          <Switch checked={value === "true"} onCheckedChange={(on) => onChange(String(on))} />
        </div>
      );
    case "choice":
      return (
        <Select {...props}>
          {field.default === undefined && <option value="" />}
          {field.enum?.map(String).map((choice) => (
            <option key={choice} value={choice}>
              {choice}
            </option>
          ))}
        </Select>
      );
    case "json":
      return <Textarea rows={1} spellCheck={false} className={`${GROWS} min-h-8.5`} {...props} />;
    case "number":
      return <Input inputMode="decimal" {...props} />;
    case "text":
      return (field.maxLength ?? 0) > 500 || hasLines ? (
        <Textarea className="field-sizing-content max-h-80 min-h-19" {...props} />
      ) : (
        <Input placeholder={field.examples?.[0]?.toString()} {...props} />
      );
  }
}
