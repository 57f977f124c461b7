// Opens desktop Excel with the development add-in, served over HTTPS. With "stop", undoes both.
import { getPackageJsonScript, logErrorMessage } from "office-addin-cli";
import { AppType, startDebugging, stopDebugging } from "office-addin-debugging";
import { config } from "../package.json";

const NO_DESKTOP_EXCEL = `Desktop Excel runs on Windows and macOS only. On this system:
  npm start           serves the pane and the functions beside a spreadsheet in your browser
  npm run dev-server  serves the add-in for Excel on the web; docs/deployment.md gives the steps`;

async function sideload(action: string | undefined): Promise<void> {
  if (process.platform !== "win32" && process.platform !== "darwin") throw new Error(NO_DESKTOP_EXCEL);
  if (action === "stop") return stopDebugging("manifest.xml");
  await startDebugging("manifest.xml", {
    appType: AppType.Desktop,
    devServerCommandLine: await getPackageJsonScript("dev-server"),
    devServerPort: config.dev_server_port,
    enableDebugging: false,
  });
}

sideload(process.argv[2]).catch((error: unknown) => {
  logErrorMessage(error);
  process.exitCode = 1;
});
