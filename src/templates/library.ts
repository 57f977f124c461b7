// The templates that a workbook keeps, as the text of one setting: a JSON list of stored templates.
import { InputError } from "../errors";
import { isRecord, isSameName } from "./json";
import { readTemplate, type Template, writeTemplate } from "./template";

export const LIBRARY_SETTING = "ptm.templates";

/** One that cannot be read is kept as it is stored, since a colleague's newer add-in may read it. */
export interface Kept {
  name: string;
  stored: unknown;
  template?: Template;
  problem?: string;
}

function kept(stored: unknown): Kept {
  try {
    const template = readTemplate(stored);
    return { name: template.name, stored, template };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const name = isRecord(stored) && typeof stored.name === "string" ? stored.name : "Unreadable template";
    return { name, stored, problem: error.message };
  }
}

export function readLibrary(text: string | undefined): Kept[] {
  let stored: unknown;
  try {
    stored = JSON.parse(text || "[]");
  } catch {
    stored = text;
  }
  return (Array.isArray(stored) ? stored : [stored]).map(kept);
}

export function writeLibrary(library: readonly Kept[]): string {
  return JSON.stringify(library.map(({ stored }) => stored));
}

export function without(library: readonly Kept[], name: string): Kept[] {
  return library.filter((one) => !isSameName(one.name, name));
}

/** Replaces the template of the same name. */
export function withTemplate(library: readonly Kept[], template: Template): Kept[] {
  return [...without(library, template.name), kept(writeTemplate(template))].sort((a, b) =>
    a.name.localeCompare(b.name),
  );
}

/** An imported template never takes the place of a different one: it gets a number instead. */
export function withFreeName(library: readonly Kept[], template: Template): Template {
  const textOf = (one?: Template): string | undefined => one && JSON.stringify(writeTemplate(one));
  for (let number = 1; ; number++) {
    const named =
      number === 1 ? template : { ...template, name: `${template.name.slice(0, 54).trim()} (${number})` };
    const other = library.find(({ name }) => isSameName(name, named.name));
    if (!other || textOf(other.template) === textOf(named)) return named;
  }
}
