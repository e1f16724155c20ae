import { randomUUID } from "node:crypto";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { freePort, LOOPBACK, onFreePort } from "./ports";
import { programPath } from "./programs";
import { run } from "./run";
import { answers, credentials, type S3Server, s3Server } from "./s3-server";
import { Sandbox } from "./sandbox";

/** Starts Ceph's S3 gateway, which checks signatures, on an in-memory cluster with no buckets. */
export async function startCeph(): Promise<S3Server> {
  const sandbox = new Sandbox("s3");
  const { folder } = sandbox;
  const config = join(folder, "ceph.conf");
  const tool = (name: string, ...args: string[]) => run(programPath(name, "s3"), ["-c", config, ...args]);
  const daemon = (name: string, ...args: string[]) =>
    sandbox.start(programPath(name, "s3"), ["-c", config, "-f", ...args]);

  const port = await sandbox.setUp(async () => {
    const fsid = randomUUID();
    const monitor = `v2:${LOOPBACK}:${await freePort()}`;
    const monmap = join(folder, "monmap");
    for (const name of ["mon", "osd", "rgw"]) await mkdir(join(folder, name));
    await writeFile(config, clusterConfig(folder, fsid, monitor));

    await tool("monmaptool", "--create", "--fsid", fsid, "--addv", "a", `[${monitor}]`, monmap);
    await tool("ceph-mon", "-i", "a", "--mkfs", "--monmap", monmap);
    daemon("ceph-mon", "-i", "a");
    await tool("ceph", "osd", "create");
    await tool("ceph-osd", "-i", "0", "--mkfs");
    daemon("ceph-osd", "-i", "0");
    const keys = ["--access-key", credentials.accessKeyId, "--secret-key", credentials.secretAccessKey];
    await tool("radosgw-admin", "user", "create", "--uid", "test", "--display-name", "test", ...keys);

    return onFreePort((port) =>
      daemon("radosgw", "-n", "client.rgw", `--rgw-frontends=beast endpoint=${LOOPBACK}:${port}`).ready(() =>
        answers(port, "/", /ListAllMyBucketsResult/),
      ),
    );
  });
  return s3Server(sandbox, port);
}

function clusterConfig(folder: string, fsid: string, monitor: string): string {
  return `[global]
fsid = ${fsid}
mon host = ${monitor}
public addr = ${LOOPBACK}
cluster addr = ${LOOPBACK}
ms bind msgr1 = false
ms mon client mode = crc
auth cluster required = none
auth service required = none
auth client required = none
run dir = ${folder}
crash dir = ${folder}
admin socket =
log to file = false
mon cluster log to file = false
mon data = ${folder}/mon
mon data avail crit = 0
paxos propose interval = 0.01
osd data = ${folder}/osd
osd objectstore = memstore
memstore device bytes = 4294967296
osd pool default size = 1
osd pool default pg num = 1
osd pool default pgp num = 1
osd crush chooseleaf type = 0
rgw data = ${folder}/rgw
rgw enable apis = s3
rgw thread pool size = 32
[mon]
public addr = ${monitor}
`;
}
