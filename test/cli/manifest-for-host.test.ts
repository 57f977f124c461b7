import { readFileSync } from "node:fs";
import { DEVELOPMENT, manifestForHost, RELEASE } from "../../cli/manifest-for-host";
import { manifestElements, manifestUrls } from "../support/manifest";

const development = readFileSync("manifest.xml", "utf8");

test.each([
  ["https://example.com", "https://example.com/"],
  ["https://example.com:8443/tools/ptm", "https://example.com:8443/tools/ptm/"],
  [" HTTPS://Example.com/PTM// ", "https://example.com/PTM/"],
  ["https://example.com/ptm/1.0.0", "https://example.com/ptm/1.0.0/"],
  ["https://example.com/R&D/O'Neil's $& tools", "https://example.com/R&D/O'Neil's%20$&%20tools/"],
  ['https://example.com/"><año>', "https://example.com/%22%3E%3Ca%C3%B1o%3E/"],
])("%s puts every file under %s", (typed, folder) => {
  const files = manifestUrls(development).map((url) => url.slice(DEVELOPMENT.url.length));
  expect(manifestUrls(manifestForHost(development, typed))).toEqual(files.map((file) => folder + file));
});

test("a release has its permanent id, and no trace of development", () => {
  const release = manifestForHost(development, "https://example.com");
  expect(manifestElements(release).find(({ tag }) => tag === "Id").text).toBe(
    "adf1e02b-b687-4180-bc08-91df2b4509bb",
  );
  expect(RELEASE.id).not.toBe(DEVELOPMENT.id);
  expect(release).not.toMatch(/localhost|development/i);
});

test.each([
  ["example.com/ptm", "is not a web address"],
  ["", "is not a web address"],
  ["http://example.com", "must start with https://"],
  ["C:\\ptm", "must start with https://"],
  ["https://name:word@example.com", "user name or password"],
  ["https://example.com/ptm?v=2", "? or #"],
  ["https://example.com/ptm#top", "? or #"],
  ["https://example.com/ptm/taskpane.html", "names a file"],
])("refuses %j", (typed, reason) => {
  expect(() => manifestForHost(development, typed)).toThrow(reason);
});

test("refuses to start from a manifest that is already some host's", () => {
  const release = manifestForHost(development, "https://example.com");
  expect(() => manifestForHost(release, "https://example.org")).toThrow("Restore that file");
});
