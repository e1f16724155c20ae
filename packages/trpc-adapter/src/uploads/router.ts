import { DuelineError, type TaskDefinition } from "@dueline/core";
import type {
  ConfirmedUpload,
  PartRequest,
  PartUrls,
  SignedUrl,
  UploadRequest,
  UploadTicket,
  UrlOptions,
} from "@dueline/storage";
import {
  type AnyTRPCProcedure,
  TRPCError,
  type TRPCMutationProcedure,
  type TRPCQueryProcedure,
} from "@trpc/server";
import { z } from "zod/v4";
import { type AsRouter, asRouter } from "../as-router";
import { buildOn } from "../build-on";
import { parse, refuseExtra } from "../errors/parse";
import { internalError, invalid, toTRPCError } from "../errors/trpc-error";
import type { HostProcedure, NoInput, WithHostInput } from "../host";
import { requireTenant } from "../tasks/access";
import { type AttachmentsOptions, checkOptions, sweeperFor } from "./options";
import { taskKey } from "./task-key";

type ByKey = { storageKey: string };

/** What `createAttachmentsRouter` returns. `Name` is the union of the storage's contexts. */
export type AttachmentsRouter<Name extends string = string, Meta = object, HostInput = NoInput> = {
  requestUploadUrl: TRPCMutationProcedure<{
    input: WithHostInput<UploadRequest<Name>, HostInput>;
    output: UploadTicket;
    meta: Meta;
  }>;
  requestPartUrls: TRPCMutationProcedure<{
    input: WithHostInput<PartRequest, HostInput>;
    output: PartUrls;
    meta: Meta;
  }>;
  confirmUpload: TRPCMutationProcedure<{
    input: WithHostInput<ByKey & Partial<UploadRequest<Name>>, HostInput>;
    output: ConfirmedUpload<Name>;
    meta: Meta;
  }>;
  getUrl: TRPCQueryProcedure<{
    input: WithHostInput<ByKey & UrlOptions, HostInput>;
    output: SignedUrl;
    meta: Meta;
  }>;
  delete: TRPCMutationProcedure<{
    input: WithHostInput<ByKey & { uploadId?: string; partsOnly?: boolean }, HostInput>;
    output: { success: true };
    meta: Meta;
  }>;
};

// Only the shapes: what is allowed is for the storage to say.
const byKey = z.strictObject({ storageKey: z.string() });
const uploadRequest = z.strictObject({
  fileName: z.string(),
  mimeType: z.string(),
  sizeBytes: z.number(),
  context: z.string().optional(),
  multipart: z.boolean().optional(),
});
const partRequest = byKey.extend({ uploadId: z.string(), partNumbers: z.array(z.number()).optional() });
const deletion = byKey.extend({ uploadId: z.string().optional(), partsOnly: z.boolean().optional() });
/** People pass the request along with its key. The bucket is asked about all of it, so none is read. */
const confirmation = byKey.extend(uploadRequest.partial().shape);
/** The app's own code may ask for a URL that outlasts its setting, but its users may not. */
const urlRequest = (longest: number) =>
  byKey.extend({
    download: z.boolean().optional(),
    fileName: z.string().optional(),
    expiresInSeconds: z.number().max(longest, `must be at most ${longest}`).optional(),
  });

/**
 * Procedures that let a signed-in user upload, confirm, read and delete their own files, built on your own
 * procedure. Throws a `DuelineError` if an option is wrong.
 */
export function createAttachmentsRouter<
  Name extends string,
  Base,
  Meta,
  Context,
  D extends TaskDefinition,
  Registered extends TaskDefinition,
  Input = NoInput,
>(
  options: { procedure: HostProcedure<Base, Meta, Context, Input> } & AttachmentsOptions<
    NoInfer<Context>,
    Name,
    D,
    Registered
  >,
): AsRouter<AttachmentsRouter<Name, Meta, Input>, Base, Meta>;
export function createAttachmentsRouter(given: object): object {
  refuseExtra("createAttachmentsRouter", arguments, 1);
  const options = given as AttachmentsOptions & { procedure: unknown };
  checkOptions(options);
  const { storage, user } = options;
  const sweeper = sweeperFor(options);

  function asUser<Schema extends z.ZodObject>(
    type: "query" | "mutation",
    schema: Schema,
    act: (input: z.output<Schema> & { userId: string }, ctx: object) => Promise<unknown>,
  ): AnyTRPCProcedure {
    return buildOn(options.procedure, {
      type,
      schema,
      async resolve({ ctx, input }) {
        try {
          const userId = await user(ctx);
          if (!userId) throw new TRPCError({ code: "UNAUTHORIZED", message: "Sign in to use attachments." });
          return await act({ ...parse(schema, input), userId }, ctx);
        } catch (error) {
          throw toTRPCError(error);
        }
      },
    });
  }

  const procedures = {
    requestUploadUrl: asUser("mutation", uploadRequest, async (request) => {
      const ticket = await storage.requestUploadUrl(request);
      // If this upload were abandoned, the sweep would delete the file that an earlier one confirmed.
      if (!ticket.replaces) await sweeper?.start(ticket.storageKey);
      return ticket;
    }),
    requestPartUrls: asUser("mutation", partRequest, async (request) => {
      if (storage.requestPartUrls) return storage.requestPartUrls(request);
      throw invalid("storageKey", "cannot be sent in parts, since this storage has no requestPartUrls");
    }),
    confirmUpload: asUser("mutation", confirmation, async ({ storageKey, userId }, ctx) => {
      const file = await storage.confirmUpload({ storageKey, userId });
      const schedule = await prepareTask(options, { ...file, userId }, ctx);
      await sweeper?.keep(file.storageKey);
      await schedule?.();
      return file;
    }),
    getUrl: asUser("query", urlRequest(storage.downloadUrlSeconds), (request) => storage.getUrl(request)),
    delete: asUser("mutation", deletion, async (claim) => {
      await storage.delete(claim);
      return { success: true };
    }),
  };
  return asRouter(procedures, options.procedure);
}

/** Asks the app's functions first, so that a file they refuse is still swept. */
async function prepareTask(
  { scheduler, onConfirm }: AttachmentsOptions,
  file: ConfirmedUpload & { userId: string },
  ctx: object,
): Promise<(() => Promise<unknown>) | undefined> {
  if (!scheduler || !onConfirm || onConfirm.contexts?.includes(file.context) === false) return undefined;
  const client = onConfirm.tenant
    ? scheduler.forTenant(requireTenant(await onConfirm.tenant(ctx)))
    : scheduler;
  const payload = await onConfirm.payload(file, ctx);
  const options = {
    key: taskKey("upload", file.storageKey),
    ifExists: "keep",
    createdBy: file.userId,
  } as const;
  return () =>
    client.schedule(onConfirm.task, payload, options).catch((error: unknown) => {
      // The payload is the app's work, so its faults are not the caller's.
      throw error instanceof DuelineError && error.issues.length > 0 ? internalError(error) : error;
    });
}
