import { LOOPBACK } from "./ports";
import type { Sandbox } from "./sandbox";

export interface S3Server {
  /** Clients need `forcePathStyle: true`. */
  readonly endpoint: string;
  readonly region: string;
  readonly credentials: { readonly accessKeyId: string; readonly secretAccessKey: string };
  stop(): Promise<void>;
}

export const credentials: S3Server["credentials"] = {
  accessKeyId: "testaccesskey",
  secretAccessKey: "testsecretkey",
};

export function s3Server(sandbox: Sandbox, port: number): S3Server {
  const endpoint = `http://${LOOPBACK}:${port}`;
  return { endpoint, region: "us-east-1", credentials, stop: () => sandbox.close() };
}

/** Whether a GET of this path is answered with text that matches. */
export async function answers(port: number, path: string, expected: RegExp): Promise<boolean> {
  try {
    const response = await fetch(`http://${LOOPBACK}:${port}${path}`, { signal: AbortSignal.timeout(5000) });
    return expected.test(await response.text());
  } catch {
    return false;
  }
}
