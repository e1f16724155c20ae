import { rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { condaPrograms } from "./conda-forge";
import { freePort, LOOPBACK, onFreePort } from "./ports";
import { answers, credentials, type S3Server, s3Server } from "./s3-server";
import { Sandbox } from "./sandbox";

const PARTS = ["master", "volume", "filer", "s3"];

/** Starts conda-forge's SeaweedFS and its S3 gateway in one process, with no buckets. */
export async function startSeaweedFs(): Promise<S3Server> {
  const program = join(await condaPrograms("weed", "seaweedfs", "4.18"), "weed");
  const sandbox = new Sandbox("seaweedfs", { env: {} });
  const { folder } = sandbox;
  const keys = { accessKey: credentials.accessKeyId, secretKey: credentials.secretAccessKey };
  const identities = [{ name: "test", credentials: [keys], actions: ["Admin", "Read", "Write", "List"] }];

  async function start(port: number): Promise<void> {
    const settings: Record<string, string | number | boolean> = {
      dir: folder,
      // By default it listens on the machine's outward address.
      ip: LOOPBACK,
      "ip.bind": LOOPBACK,
      "master.telemetry": false,
      "volume.max": 100,
      "volume.minFreeSpace": "100MiB",
      "filer.localSocket": join(folder, "filer.sock"),
      s3: true,
      "s3.config": join(folder, "s3.json"),
      "s3.localSocket": join(folder, "s3.sock"),
      "s3.port.iceberg": 0,
    };
    for (const part of PARTS) {
      settings[`${part}.port`] = part === "s3" ? port : await freePort();
      settings[`${part}.port.grpc`] = await freePort();
    }
    const flags = Object.entries(settings).map(([name, value]) => `-${name}=${value}`);
    const master = Number(settings["master.port"]);
    // The gateway answers before the master has a volume server to write to.
    const isReady = async (): Promise<boolean> =>
      (await answers(port, "/", /AccessDenied/)) && answers(master, "/dir/status", /"Url"/);
    const daemon = sandbox.start(program, ["-logtostderr", "server", ...flags]);
    // No setting moves these sockets out of /tmp.
    const sockets = PARTS.map((part) => `/tmp/seaweedfs-${part}-grpc-${settings[`${part}.port.grpc`]}.sock`);
    void daemon.exited.then(() => Promise.all(sockets.map((socket) => rm(socket, { force: true }))));
    await daemon.ready(isReady);
  }

  const port = await sandbox.setUp(async () => {
    await writeFile(join(folder, "s3.json"), JSON.stringify({ identities }));
    return onFreePort(start);
  });
  return s3Server(sandbox, port);
}
