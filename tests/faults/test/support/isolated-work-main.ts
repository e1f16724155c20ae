// The module that isolated-main.ts isolates.
import { spawn } from "node:child_process";
import { once } from "node:events";

export default async function work(act: string): Promise<string> {
  const program = spawn("sleep", ["600"], { stdio: "ignore" });
  const released = act === "wait" && once(process, "SIGUSR2");
  console.log(JSON.stringify({ pids: [process.pid, program.pid] }));
  while (act === "loop");
  await released;
  return program.signalCode ?? "unharmed";
}
