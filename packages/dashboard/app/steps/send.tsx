import type { FieldIssue } from "@dueline/core";
import { Button } from "@dueline/ui/button";
import { Dialog, DialogActions } from "@dueline/ui/dialog";
import { Form } from "@dueline/ui/form";
import { toast } from "@dueline/ui/toast";
import { Send } from "lucide-react";
import { useState } from "react";
import { type ErrorAt, errorsOf } from "../api/client";
import { useChange, useTypes } from "../api/queries";
import { useReader } from "../api/session";
import type { Task, TaskType } from "../api/types";
import { fromDraft, toDraft } from "../form/payload";
import { PayloadEditor } from "../form/payload-editor";

interface Props {
  task: Task;
  event: string;
}

export function SendButton({ task, event }: Props) {
  const [open, setOpen] = useState(false);
  const types = useTypes();
  const declared = types.data
    ?.find(({ type }) => type === task.type)
    ?.events?.find(({ name }) => name === event);
  return (
    useReader().may("send") && (
      <>
        <Button onClick={() => setOpen(true)}>
          <Send /> Send it
        </Button>
        {open && !types.isLoading && (
          <SendDialog {...{ task, event, declared }} onClose={() => setOpen(false)} />
        )}
      </>
    )
  );
}

interface DialogProps extends Props {
  /** The event as its type declares it, if the host's code has that. */
  declared: NonNullable<TaskType["events"]>[number] | undefined;
  onClose(): void;
}

function SendDialog({ task: { id }, event, declared, onClose }: DialogProps) {
  const [described] = useState({ payloadSchema: declared?.dataSchema ?? null });
  const [{ draft, base }, setTyped] = useState({
    draft: toDraft(described, undefined),
    base: undefined as unknown,
  });
  const [unreadable, setUnreadable] = useState<FieldIssue[]>([]);
  const send = useChange("send", () => {
    toast.success("Event sent", { description: event });
    onClose();
  });
  // The editor calls its value the payload, and the server calls this one the data.
  const errorAt: ErrorAt = (field) =>
    errorsOf(undefined, unreadable)(field) ?? errorsOf(send.error)(field.replace("payload", "data"));

  function submit(): void {
    const { payload: data, issues } = fromDraft(described, draft, base);
    setUnreadable(issues);
    if (issues.length === 0) send.mutate({ id, event, data });
  }

  return (
    <Dialog
      title={`Send “${event}”`}
      description={
        declared
          ? "The data is checked against the event's schema before it is sent."
          : "Give its data as JSON, or none. If the task's schema refuses it, the task goes on waiting, and its run's log says why."
      }
      onClose={onClose}
    >
      <Form error={unreadable.length > 0 ? unreadable : send.error} className="mt-4" onSubmit={submit}>
        <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
          <PayloadEditor type={described} label="Data" {...{ draft, base, errorAt }} onChange={setTyped} />
        </div>
        <DialogActions>
          <Button type="submit" variant="primary" disabled={send.isPending}>
            Send event
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
