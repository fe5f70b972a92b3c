// Builds the console into target/classes. Maven runs it, with "checked" or "quick".
import { execSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const run = (command) => execSync(command, { stdio: "inherit" });
const lock = readFileSync("package-lock.json", "utf8");
const installed = "node_modules/.installed-lock.json";
if (!existsSync(installed) || readFileSync(installed, "utf8") !== lock) {
  run("npm ci --ignore-scripts --no-audit --no-fund --loglevel=error");
  writeFileSync(installed, lock);
}
if (process.argv[2] === "checked") {
  run("npm exec --no -- biome ci --error-on-warnings --colors=off");
  run("npm exec --no -- tsc");
}
run("npm exec --no -- vite build --logLevel warn");
