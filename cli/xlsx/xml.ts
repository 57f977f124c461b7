import { strFromU8, strToU8 } from "fflate";

export const XML_HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** Drops what XML cannot hold: control characters, lone surrogates and two non-characters. */
export function legalText(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(/(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "");
}

/** Cuts to length without splitting a character. */
export function clip(text: string, length: number): string {
  return legalText(legalText(text).slice(0, length));
}

/** Excel reads "_x0041_" in a stored string as "A", unless its first underscore is itself escaped. */
export function storedText(text: string, length = 32_767): string {
  return clip(text, length).replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");
}

export function escaped(text: string): string {
  return legalText(text).replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The parts of an .xlsx file by their paths, with the edits that its container format needs. */
export class Parts {
  constructor(readonly files: Record<string, Uint8Array>) {}

  /** The pattern must match, so that a change in exceljs cannot pass unseen. */
  replace(path: string, pattern: string | RegExp, replacement: (match: string) => string): void {
    const xml = strFromU8(this.files[path] ?? new Uint8Array());
    const isThere = typeof pattern === "string" ? xml.includes(pattern) : xml.search(pattern) >= 0;
    if (!isThere) throw new Error(`${path} has no ${pattern}`);
    this.files[path] = strToU8(xml.replace(pattern, replacement));
  }

  append(path: string, root: string, xml: string): void {
    this.replace(path, `</${root}>`, (end) => xml + end);
  }

  add(path: string, contentType: string, content: string | Uint8Array): void {
    this.files[path] = typeof content === "string" ? strToU8(XML_HEAD + content) : content;
    this.append(
      "[Content_Types].xml",
      "Types",
      `<Override PartName="/${path}" ContentType="${contentType}"/>`,
    );
  }

  /** Links one part to another in a neighbouring folder. Returns the link's id. */
  link(from: string, type: string, to: string): string {
    const path = from.replace(/[^/]+$/, "_rels/$&.rels");
    const id = to.replace(/^.*\/|\..*$/g, "");
    this.files[path] ??= strToU8(
      `${XML_HEAD}<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"></Relationships>`,
    );
    const target = to.replace("xl/", "../");
    this.append(
      path,
      "Relationships",
      `<Relationship Id="${id}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
    );
    return id;
  }
}
