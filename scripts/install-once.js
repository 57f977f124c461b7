// Installs the dependencies of a fresh checkout, so that "npm start" and "npm test" need no step before them.
const { execSync } = require("node:child_process");
const { existsSync } = require("node:fs");

// The flags undo what an outer "npm install --global" or "npm pack --dry-run" passes down.
const INSTALL = "npm ci --include=dev --ignore-scripts --no-global --no-dry-run --no-audit --no-fund";

if (!existsSync("node_modules/webpack")) execSync(INSTALL, { stdio: ["ignore", 2, 2] });
