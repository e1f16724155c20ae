export { createDatabase } from "./databases";
export { type PgBouncerServer, startPgBouncer } from "./pgbouncer";
export { freePort } from "./ports";
export { type PostgresOptions, type PostgresServer, startPostgres } from "./postgres";
export { available, chromiumArgs, chromiumPath, type Prerequisite } from "./programs";
export { type RedisOptions, type RedisServer, startRedis } from "./redis";
export { type S3Service, startS3 } from "./s3";
export type { S3Server } from "./s3-server";
export { type UntilOptions, until } from "./until";
