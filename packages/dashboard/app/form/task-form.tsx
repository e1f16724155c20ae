import type { FieldIssue } from "@dueline/core";
import { Button, buttonClass } from "@dueline/ui/button";
import { Card } from "@dueline/ui/card";
import { browserZone } from "@dueline/ui/clock";
import { Field, Select } from "@dueline/ui/field";
import { Form } from "@dueline/ui/form";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { errorsOf } from "../api/client";
import type { Task, TaskType } from "../api/types";
import { fromDraft, type PayloadDraft, toDraft } from "./payload";
import { PayloadEditor } from "./payload-editor";
import { PreviewCard } from "./preview-card";
import { changedSettings, fromSettings, toSettings } from "./settings";
import { NameFields, OptionFields } from "./settings-editor";
import { usePreview } from "./use-preview";
import { useSave } from "./use-save";
import { changedWhen, fromWhen, keptStart, toWhen } from "./when";
import { WhenEditor } from "./when-editor";

interface Props {
  types: TaskType[];
  firstType: TaskType;
  /** The task to edit. Without one, the form creates a task. */
  task?: Task;
  withoutPayload?: boolean;
}

export function TaskForm({ types, firstType, withoutPayload, ...props }: Props) {
  // What counts as a change is judged against the task as it was shown.
  const [task] = useState(props.task);
  const [firstWhen] = useState(() => toWhen(task?.schedule, browserZone()));
  const [when, setWhen] = useState(firstWhen);
  const [type, setType] = useState(firstType);
  const [drafts, setDrafts] = useState<Record<string, { draft: PayloadDraft; base: unknown }>>({});
  const [settings, setSettings] = useState(() => toSettings(task));
  const [jsonIssues, setJsonIssues] = useState<FieldIssue[]>();
  const { save, error, reset, saving } = useSave(task);

  const { draft, base } = drafts[type.type] ?? { draft: toDraft(type, task?.payload), base: task?.payload };
  const recurs = when.kind !== "once";
  const preview = usePreview(when, {
    at: keptStart(task?.schedule, firstWhen, when),
    maxRuns: task ? 0 : Number(settings.maxRuns),
  });
  const errorAt = errorsOf(error, jsonIssues);

  function submit(): void {
    const { payload, issues } = fromDraft(type, draft, base);
    setJsonIssues(issues);
    if (issues.length > 0) return;
    // An edit sends only what was changed: a schedule or a payload can make a task run again.
    const isNewPayload = type.type in drafts && JSON.stringify(payload) !== JSON.stringify(task?.payload);
    save(
      type.type,
      task
        ? {
            ...changedSettings(settings, task, recurs),
            ...changedWhen(firstWhen, when),
            ...(isNewPayload && { payload }),
          }
        : { ...fromSettings(settings, { task, recurs }), ...fromWhen(when), payload },
    );
  }

  return (
    <Form
      onSubmit={submit}
      error={jsonIssues?.length ? jsonIssues : error}
      className="grid grid-cols-1 items-start gap-4 xl:grid-cols-[1fr_23rem]"
    >
      <div className="space-y-4">
        <Section title="Task">
          <NameFields settings={settings} errorAt={errorAt} onChange={setSettings} />
          <Field label="Type" hint={type.description} error={errorAt("type")} className="sm:col-span-2">
            <Select
              disabled={task !== undefined}
              className="font-mono"
              value={type.type}
              onChange={(event) => {
                setType(types[event.target.selectedIndex] ?? type);
                reset();
              }}
            >
              {types.map((option) => (
                <option key={option.type}>{option.type}</option>
              ))}
            </Select>
          </Field>
        </Section>
        {!withoutPayload && (
          <Section title="Payload">
            {type.hasPayload ? (
              <PayloadEditor
                type={type}
                label="Payload as JSON"
                draft={draft}
                base={base}
                errorAt={errorAt}
                onChange={(next) => setDrafts({ ...drafts, [type.type]: next })}
              />
            ) : (
              <p className="text-muted sm:col-span-2">This type takes no payload.</p>
            )}
          </Section>
        )}
        <Section title="Schedule">
          <WhenEditor
            when={when}
            preview={preview}
            errorAt={errorAt}
            onChange={(next) => {
              setWhen(next);
              if (["cron", "timezone", "every", "at", "in", "until", "maxWait"].some(errorAt)) reset();
            }}
          />
        </Section>
        <Section title="Options">
          <OptionFields
            settings={settings}
            isNew={task === undefined}
            recurs={recurs}
            errorAt={errorAt}
            onChange={setSettings}
          />
        </Section>
      </div>
      <div className="space-y-4 xl:sticky xl:top-6">
        <PreviewCard when={when} preview={preview} />
        <div className="flex gap-2">
          <Button type="submit" variant="primary" className="flex-1" disabled={saving}>
            {task ? "Save changes" : "Create task"}
          </Button>
          <Link to={task ? `/tasks/${task.id}` : "/tasks"} className={buttonClass()}>
            Discard
          </Link>
        </div>
      </div>
    </Form>
  );
}

function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <Card title={title}>
      <div className="grid grid-cols-1 gap-4 p-4 sm:grid-cols-2">{children}</div>
    </Card>
  );
}
