/** #NAME? in any language of Excel (#NOM?, #¿NOMBRE?): no other error ends in a question mark. */
export const isNameError = (value: unknown): boolean => typeof value === "string" && /^#\S+\?$/.test(value);

/** What a cell shows while it waits for a custom function. */
export const isPending = (value: unknown): boolean => value === "#BUSY!" || value === "#GETTING_DATA";
