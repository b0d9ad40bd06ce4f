import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const projectRoot = fileURLToPath(new URL("../..", import.meta.url));
export const cliPath = join(projectRoot, "dist/cli.js");

/** Keeps the tests out of the user's own cache of compiled modules. */
export const cacheFolder = join(projectRoot, "node_modules/.cache/moonlift-tests");
