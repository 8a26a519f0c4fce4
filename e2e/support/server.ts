import { spawn } from "node:child_process";
import { once } from "node:events";

/** Serves the built app as `gusset` does for a user, on a free port. */
export default async function serve() {
  const server = spawn(process.execPath, ["dist/cli/gusset.js", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [line] = await Promise.race([
    once(server.stdout, "data"),
    once(server, "exit").then(() =>
      Promise.reject(new Error("The app did not start. Run npm run build first.")),
    ),
  ]);
  process.env.GUSSET_URL = String(line).match(/http\S+/)?.[0];
  return () => void server.kill();
}
