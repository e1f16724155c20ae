import { join } from "node:path";
import { condaPrograms } from "./conda-forge";
import { LOOPBACK, onFreePort } from "./ports";
import { answers, credentials, type S3Server, s3Server } from "./s3-server";
import { Sandbox } from "./sandbox";

/** Starts conda-forge's MinIO, with no buckets. */
export async function startMinio(): Promise<S3Server> {
  const program = join(await condaPrograms("minio", "minio-server", "2025.01.20.14.49.07"), "minio");
  const sandbox = new Sandbox("minio", {
    env: {
      MINIO_ROOT_USER: credentials.accessKeyId,
      MINIO_ROOT_PASSWORD: credentials.secretAccessKey,
      // By default it serves a console on every interface, and asks its makers' site for updates.
      MINIO_BROWSER: "off",
      MINIO_UPDATE: "off",
      MINIO_CALLHOME_ENABLE: "off",
      // MinIO looks for a home folder even when it needs none.
      HOME: "/nonexistent",
    },
  });
  const folders = ["--certs-dir", join(sandbox.folder, "certs"), join(sandbox.folder, "data")];
  const port = await sandbox.setUp(() =>
    onFreePort((port) =>
      sandbox
        .start(program, ["server", "--address", `${LOOPBACK}:${port}`, ...folders])
        .ready(() => answers(port, "/", /AccessDenied/)),
    ),
  );
  return s3Server(sandbox, port);
}
