// The controls that every page of the pane shares. Plain headings, paragraphs, lists, <code> and <textarea>
// are styled too; the class "ptm-stack" spaces its children, and "ptm-hint" is for small print.
export { type Action, ActionNotice, messageOf, useAction } from "./action";
export { Button, Buttons } from "./button";
export { type Column, DataTable } from "./data-table";
export { type Option, SelectField, TextField } from "./field";
export { FileButton, fileName, saveFile } from "./files";
export { Fold } from "./fold";
export { Notice } from "./notice";
export { formatRatio } from "./ratio";
export { UtilisationBar } from "./utilisation-bar";
