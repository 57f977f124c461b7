// npm runs "prepare" to pack this package and to install it from git, which need a build,
// and also after installing the checkout's own dependencies, which does not.
const { execSync } = require("node:child_process");
const { realpathSync } = require("node:fs");

const { npm_command, npm_config_global, npm_config_local_prefix = "." } = process.env;
const inCheckout =
  npm_config_global !== "true" && realpathSync(npm_config_local_prefix) === realpathSync(".");

if (!inCheckout || ["pack", "publish", "link"].includes(npm_command)) {
  require("./install-once");
  // "npm pack" prints the name of its file on standard output, so the build reports on standard error.
  execSync("npm run build", { stdio: ["ignore", 2, 2] });
}
