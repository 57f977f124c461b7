// Turns the development manifest into the one that a firm deploys.
import { InputError } from "../src/errors";

export const DEVELOPMENT = {
  id: "1019a283-7bed-4af9-8697-4c95182f34dc",
  name: "PTM (development)",
  url: "https://localhost:3000/",
};

/** Workbooks record the id of the add-in that they use, so it never changes. */
export const RELEASE = { id: "adf1e02b-b687-4180-bc08-91df2b4509bb", name: "PTM" };

/** The address of the folder that holds the add-in, with its final slash. */
function folderAddress(typed: string): string {
  const refuse = (why: string): InputError =>
    new InputError(`--url ${why}. Give the folder that holds the add-in, such as https://example.com/ptm`);
  if (!URL.canParse(typed)) throw refuse(`"${typed}" is not a web address`);
  const { protocol, username, password, search, hash, origin, pathname } = new URL(typed);
  if (protocol !== "https:") throw refuse("must start with https://, as Excel requires");
  if (username || password) throw refuse("must not hold a user name or password");
  if (search || hash) throw refuse("must not have a ? or # part");
  if (/\.(html?|xml|json|js)$/i.test(pathname)) throw refuse("names a file");
  return origin + pathname.replace(/\/*$/, "/");
}

export function manifestForHost(development: string, url: string): string {
  if (!development.includes(DEVELOPMENT.id)) {
    throw new InputError(
      "This build was made from a changed manifest.xml. Restore that file and build again.",
    );
  }
  const folder = folderAddress(url).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
  return development
    .replace(DEVELOPMENT.id, RELEASE.id)
    .replaceAll(DEVELOPMENT.name, RELEASE.name)
    .split(DEVELOPMENT.url)
    .join(folder);
}
