import {
  type AnyTRPCProcedure,
  type AnyTRPCRootTypes,
  type AnyTRPCRouter,
  type inferProcedureInput,
  type inferProcedureOutput,
  initTRPC,
  type TRPCRouterRecord,
} from "@trpc/server";

type Definition = AnyTRPCRouter["_def"];

type Caller<Procedures> = {
  [Name in keyof Procedures]: Procedures[Name] extends infer Procedure extends AnyTRPCProcedure
    ? (input: inferProcedureInput<Procedure>) => Promise<inferProcedureOutput<Procedure>>
    : never;
};

type RouterOf<Procedures, Root extends AnyTRPCRootTypes> = {
  _def: Omit<Definition, "_config" | "procedures" | "record"> & {
    _config: Omit<Definition["_config"], "$types"> & { $types: Root };
    procedures: Procedures;
    record: Procedures;
  };
  createCaller(
    ctx: Root["ctx"] | (() => Root["ctx"] | Promise<Root["ctx"]>),
    options?: Parameters<AnyTRPCRouter["createCaller"]>[1],
  ): Caller<Procedures>;
};

// What we return is both a router and a plain record of procedures, which apps spread or give to
// `t.router()`. So its two router members are not enumerable, and it takes three steps to tell the compiler:
// a spread leaves out a class's getters; `t.router()` makes nothing of a member that passes for an empty
// router; and an interface can stand for a record only if a namespace shares its name.

type EmptyRouter = RouterOf<Record<never, never>, AnyTRPCRootTypes> & TRPCRouterRecord;

declare class Unlisted<Procedures, Root extends AnyTRPCRootTypes> {
  get _def(): RouterOf<Procedures, Root>["_def"] & EmptyRouter;
  get createCaller(): RouterOf<Procedures, Root>["createCaller"] & EmptyRouter;
}

/** What lets a record of procedures be merged and called as a router. `Base` is the app's context. */
export interface RouterMembers<Procedures, Base, Meta>
  extends Unlisted<
    Procedures,
    Omit<AnyTRPCRootTypes, "ctx" | "meta"> & { ctx: Base & object; meta: Meta & object }
  > {}
export declare namespace RouterMembers {
  const unused: never;
}

/** Procedures that can go under a key of the app's router, or be used as a router themselves. */
export type AsRouter<Procedures, Base, Meta> = Procedures & RouterMembers<Procedures, Base, Meta>;

/** Makes a router of these procedures, which were built on the app's `procedure`. */
export function asRouter(procedures: Record<string, AnyTRPCProcedure>, procedure: unknown): object {
  const { _def, createCaller } = initTRPC.create({ allowOutsideOfServer: true }).router(procedures);
  // Older procedures do not carry the app's settings. A merge then takes them from the app's own router.
  const _config = Object(procedure)._def.config ?? _def._config;
  return Object.defineProperties(procedures, {
    // tRPC mounts `record`, so it is the very object that the app gets, and may take a procedure out of.
    _def: { value: { ..._def, _config, record: procedures } },
    createCaller: { value: createCaller },
  });
}
