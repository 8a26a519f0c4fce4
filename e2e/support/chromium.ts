import { chromium } from "@playwright/test";
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** Launch options for the first Chromium to be had, so that the tests need no separate download. */
export async function findChromium() {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath =
    process.env.CHROMIUM_PATH ??
    [chromium.executablePath(), ...onPath].find((path) => existsSync(path));
  if (executablePath) return { executablePath };
  if (process.platform === "linux" && process.arch === "x64") return unpackChromium();
  execSync("npx playwright install chromium", { stdio: "inherit" });
  return {};
}

/** The build that comes from npm, with the NSS libraries that a bare machine lacks. */
async function unpackChromium() {
  const { default: packed, inflate } = await import("@sparticuz/chromium");
  const libraries = await inflate(
    fileURLToPath(
      new URL("../../node_modules/@sparticuz/chromium/bin/al2023.tar.br", import.meta.url),
    ),
  );
  const executablePath = await packed.executablePath();
  const env = {
    FONTCONFIG_PATH: join(libraries, "../fonts"),
    ...process.env,
    LD_LIBRARY_PATH: [join(libraries, "lib"), process.env.LD_LIBRARY_PATH]
      .filter(Boolean)
      .join(delimiter),
  };
  return { executablePath, env };
}
