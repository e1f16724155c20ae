import { createHash, randomUUID } from "node:crypto";
import { type UploadFileOptions, uploadFile } from "@dueline/storage/client";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";

const MINUTE = 60_000;
const STEPS = ["requestUploadUrl", "requestPartUrls", "PUT", "confirmUpload"] as const;
type Step = (typeof STEPS)[number];

const network = { onLine: true };
const FAULTS = {
  silence: () => new Promise<never>(() => {}),
  "503": () => Promise.reject(Object.assign(new Error("busy"), { status: 503 })),
  "a spell offline": () => {
    network.onLine = false;
    return Promise.reject(new TypeError("Failed to fetch"));
  },
};

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] });
  vi.stubGlobal("navigator", network);
  // The real one works on another thread, and the clock here would run on without waiting for it.
  const digest = async (_: string, bytes: Uint8Array) => createHash("sha256").update(bytes).digest();
  vi.stubGlobal("crypto", { subtle: { digest } });
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** An app and a bucket that take a file in four parts. `before` runs ahead of each step, and can fail it. */
function setUp(before: (step: Step, part?: number) => unknown) {
  const file = new File(["abcd"], randomUUID());
  const missing = new Set([1, 2, 3, 4]);
  const sent: number[] = [];
  vi.stubGlobal(
    "XMLHttpRequest",
    class {
      upload = {};
      status = 0;
      responseText = "";
      part = 0;
      onloadend = () => {};
      abort = () => this.onloadend();
      setRequestHeader() {}
      open(_: string, url: string) {
        this.part = Number(url.split("/").at(-1));
      }
      async send() {
        try {
          await before("PUT", this.part);
          missing.delete(this.part);
          sent.push(this.part);
          this.status = 200;
        } catch (error) {
          this.status = Object(error).status ?? 0;
        }
        this.onloadend();
      }
    },
  );
  const step =
    <In, Out>(name: Step, answer: (input: In) => Out) =>
    async (input: In) => {
      await before(name);
      return answer(input);
    };
  const api: UploadFileOptions = {
    multipartAbove: 0,
    requestUploadUrl: step("requestUploadUrl", () => ({
      ...{ uploadUrl: "http://bucket/1", storageKey: "key", publicUrl: "/key" },
      parts: { uploadId: "id", partBytes: 1 },
    })),
    requestPartUrls: step("requestPartUrls", ({ partNumbers = [] }) => ({
      parts: partNumbers.map((partNumber) => ({ partNumber, url: `http://bucket/${partNumber}` })),
      expiresIn: 86_400,
      status: { missing: [...missing], partBytes: 1, publicUrl: "/key" },
    })),
    confirmUpload: step("confirmUpload", () => ({})),
  };

  /** Uploads, with the clock moving on whenever the upload only waits. Gives how it ended, and after how long. */
  async function run(options: Partial<UploadFileOptions> = {}) {
    const began = Date.now();
    let end: { error?: Error & { code?: string }; minutes: number } | undefined;
    const finish = (error?: Error) => (end = { error, minutes: (Date.now() - began) / MINUTE });
    uploadFile(file, { ...api, ...options }).then(() => finish(), finish);
    while (!end && Date.now() - began < 120 * MINUTE) await vi.advanceTimersToNextTimerAsync();
    return end;
  }
  return { run, sent };
}

describe.each(Object.entries(FAULTS))("%s", (_, fault) => {
  function failing(step: Step, minutes: number) {
    let until: number | undefined;
    const upload = setUp((each, part = 4) => {
      if (each !== step || part !== 4) return undefined;
      until ??= Date.now() + minutes * MINUTE;
      if (Date.now() < until) return fault();
      network.onLine = true;
    });
    return { ...upload, mend: () => (until = 0) };
  }

  it.each(STEPS)("is outlasted for nine and a half minutes in %s", async (step) => {
    const end = await failing(step, 9.5).run();
    expect([end?.error, end!.minutes >= 9.5]).toEqual([undefined, true]);
  });

  it.each(STEPS)("ends the upload after ten minutes in %s, and it then resumes", async (step) => {
    const { run, sent, mend } = failing(step, Number.POSITIVE_INFINITY);
    const end = await run();
    expect(end?.error).toMatchObject({
      code: "UNAVAILABLE",
      message: expect.stringContaining("for 10 minutes"),
    });
    // Silence takes two minutes to count as a failure, the first time and the last.
    expect(Math.floor(end!.minutes)).toBeOneOf([10, 12, 13, 14]);
    mend();
    expect([(await run())?.error, sent.toSorted()]).toEqual([undefined, [1, 2, 3, 4]]);
  });
});

it("starts the ten minutes again after each step that succeeds", async () => {
  const until = new Map<Step, number>();
  const { run } = setUp((step) => {
    if (!until.has(step)) until.set(step, Date.now() + 8 * MINUTE);
    return step !== "requestPartUrls" && Date.now() < until.get(step)! && FAULTS[503]();
  });
  const end = await run();
  expect([end?.error, end!.minutes > 24]).toEqual([undefined, true]);
});

it.each([
  ["a small file", { multipartAbove: 100 }, 4],
  ["an app that sets its retries", { retries: 1 }, 2],
])("counts silent calls against the retries of %s", async (_, options, tries) => {
  const confirmUpload = vi.fn(FAULTS.silence);
  const end = await setUp(() => {}).run({ ...options, confirmUpload });
  expect([end?.error?.message, confirmUpload.mock.calls.length]).toEqual([
    "confirmUpload got no answer in 120 s.",
    tries,
  ]);
});

it("takes the late answer of a call that is only slow", async () => {
  const confirmUpload = () => new Promise((resolve) => setTimeout(resolve, 3 * MINUTE));
  const end = await setUp(() => {}).run({ multipartAbove: 100, confirmUpload });
  expect(end).toEqual({ error: undefined, minutes: 3 });
});
