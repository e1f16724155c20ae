import { buttonClass } from "@dueline/ui/button";
import { Notice } from "@dueline/ui/notice";
import { TimerOff } from "lucide-react";
import { Link } from "wouter";
import { useRead } from "../api/queries";
import type { Input } from "../api/types";
import { useUrlFilter } from "./url-filter";

/** It leaves the rest of half a second for what else a page needs. */
const TIME_LIMIT = "250ms";
const LONG_LIMIT = "6s";
const ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export const isId = (text: string | undefined): text is string => ID.test(text ?? "");

/** A page of tasks. A filter that no index answers is given a limited time. One that `holdsStill` follows only the reader's changes. */
export function useTaskSearch(filter: Input<"list">, holdsStill = false) {
  const searches = Boolean(filter.text || filter.failing);
  const isLong = useUrlFilter().get("search") === "long" && searches;
  const timeLimit = isLong ? LONG_LIMIT : searches ? TIME_LIMIT : undefined;
  return useRead("list", { ...filter, timeLimit }, { once: isLong || holdsStill });
}

export function SearchStopped({ offersKey }: { offersKey?: boolean }) {
  const { get, addressWith } = useUrlFilter();
  const text = offersKey && get("text");
  const actions = (
    <div className="flex flex-wrap gap-2">
      {text && (
        <Link to={addressWith({ text: "", key: text })} className={buttonClass()}>
          Find this exact key
        </Link>
      )}
      {!get("search") && (
        <Link to={addressWith({ search: "long" })} className={buttonClass()}>
          Search for longer
        </Link>
      )}
    </div>
  );
  return (
    <div className="px-4 py-3">
      <Notice tone="warn" icon={TimerOff} title="The search stopped early" action={actions}>
        There were too many tasks to look through, so there may be other matches. A type or a tenant makes it
        quicker.
      </Notice>
    </div>
  );
}
