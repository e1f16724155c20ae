import { Field, Input, Select, Textarea } from "@dueline/ui/field";
import type { ErrorAt } from "../api/client";
import { PRIORITY_NAMES } from "../labels";
import type { Settings } from "./settings";

interface Props {
  settings: Settings;
  errorAt: ErrorAt;
  onChange(settings: Settings): void;
}

const USUAL = "The type's default";

const binder =
  ({ settings, onChange }: Props) =>
  (name: keyof Settings) => ({
    value: settings[name],
    onChange: (event: { target: { value: string } }) => onChange({ ...settings, [name]: event.target.value }),
  });

export function NameFields(props: Props) {
  const bind = binder(props);
  return (
    <>
      <Field label="Name" error={props.errorAt("name")}>
        <Input placeholder="Optional" {...bind("name")} />
      </Field>
      <Field label="Description" error={props.errorAt("description")}>
        <Textarea
          rows={1}
          placeholder="Optional"
          className="field-sizing-content max-h-40 min-h-8.5"
          {...bind("description")}
        />
      </Field>
    </>
  );
}

export function OptionFields({ recurs, isNew, ...props }: Props & { recurs: boolean; isNew: boolean }) {
  const { errorAt } = props;
  const bind = binder(props);
  return (
    <>
      <Field label="Priority" hint="Among due tasks, the highest goes first" error={errorAt("priority")}>
        <Select {...bind("priority")}>
          {isNew && <option value="">{USUAL}</option>}
          {[9, 8, 7, 6, 5, 4, 3, 2, 1, 0].map((level) => (
            <option key={level} value={level}>
              {level}
              {PRIORITY_NAMES[level] && ` · ${PRIORITY_NAMES[level]}`}
            </option>
          ))}
        </Select>
      </Field>
      <Field label="Timeout" hint="A run that takes longer fails. Such as 15m" error={errorAt("timeout")}>
        <Input placeholder={USUAL} {...bind("timeout")} />
      </Field>
      <Field label="Retries" hint="How often a failed run is tried again" error={errorAt("retry.maxRetries")}>
        <Input inputMode="numeric" placeholder={USUAL} {...bind("maxRetries")} />
      </Field>
      <Field
        label="First retry after"
        hint="Such as 10s. By default, each later wait doubles"
        error={errorAt("retry.delay") ?? errorAt("retry.maxDelay")}
      >
        <Input placeholder={USUAL} {...bind("retryDelay")} />
      </Field>
      <Field
        label="Expires after"
        hint="It is given up this long after it was due. Such as 30m"
        error={errorAt("expiresAfter")}
      >
        <Input placeholder={USUAL} {...bind("expiresAfter")} />
      </Field>
      {isNew && (
        <Field label="Key" hint="A task of this type with the same key is replaced" error={errorAt("key")}>
          <Input placeholder="Optional" spellCheck={false} {...bind("key")} />
        </Field>
      )}
      {recurs && (
        <>
          <Field
            label="Maximum runs"
            hint="It completes after this many"
            error={errorAt("maxRuns")}
            className="sm:col-start-1"
          >
            <Input inputMode="numeric" placeholder="No limit" {...bind("maxRuns")} />
          </Field>
          <Field
            label="After downtime"
            hint="What it does about the runs that it missed"
            error={errorAt("missed")}
          >
            <Select {...bind("missed")}>
              <option value="once">Run once</option>
              <option value="all">Make up each one</option>
              <option value="skip">Skip them</option>
            </Select>
          </Field>
        </>
      )}
    </>
  );
}
