import type { ComponentChildren, JSX } from "preact";

export type Column = string | { label: string; numeric: boolean };

export interface DataTableProps {
  caption: string;
  columns: readonly Column[];
  /** The first cell of a row is its heading. */
  rows: readonly (readonly ComponentChildren[])[];
}

/** A table too wide for the pane scrolls within its own frame. */
export function DataTable({ caption, columns, rows }: DataTableProps): JSX.Element {
  const classOf = (column?: Column): string | undefined =>
    typeof column === "object" && column.numeric ? "ptm-number" : undefined;
  return (
    <div class="ptm-table" role="group" aria-label={caption} tabIndex={0}>
      <table>
        <caption>{caption}</caption>
        <thead>
          <tr>
            {columns.map((column, index) => (
              <th key={index} scope="col" class={classOf(column)}>
                {typeof column === "string" ? column : column.label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([heading, ...cells], row) => (
            <tr key={row}>
              <th scope="row" class={classOf(columns[0])}>
                {heading}
              </th>
              {cells.map((cell, index) => (
                <td key={index} class={classOf(columns[index + 1])}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
