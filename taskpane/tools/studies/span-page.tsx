import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { SPACINGS } from "../../../src/catalog/studies/arguments";
import type { NumberInput } from "../../../src/inputs/input";
import { about } from "../../../src/inputs/read";
import { MAX_COLUMNS, MAX_ROWS } from "../../../src/sheet/studies/grid-sheet";
import { spanSheet } from "../../../src/sheet/studies/span-sheet";
import { SEARCHED, spacingModule } from "../../../src/studies/candidates";
import { numberInput } from "../../../src/studies/vary";
import { tidy } from "../../../src/units/format";
import { customaryUnit } from "../../../src/units/measures";
import { Notice, TextField } from "../../ui";
import type { ToolProps } from "../tool";
import { CreateLinked } from "./create-linked";
import { fieldNumber, readSide, usualSide } from "./side";
import { SideFields } from "./side-fields";

const RANGE_FIELDS = [
  ["module", "Spacing module"],
  ["most", "Widest spacing to try"],
] as const;

/** Fifteen cells of a standard unit: 10 ft, or 3 m. */
const USUAL_MODULES = 15;

function SpanForm(props: ToolProps & { height: NumberInput; load: NumberInput }): JSX.Element {
  const { job, sheetOptions, height, load } = props;
  const { system } = job;
  const unit = customaryUnit("length", system);
  const [heights, setHeights] = useState(() => usualSide(job, height));
  const [loads, setLoads] = useState(() => usualSide(job, load));
  const [typed, setTyped] = useState(() => {
    const module = fieldNumber(() => spacingModule(job) / unit.size, String) || (system === "US" ? 8 : 200);
    return {
      module: String(tidy(module)),
      most: String(tidy(Math.min(USUAL_MODULES * module, 240 / unit.size))),
    };
  });

  const errors: Partial<typeof typed> = {};
  const [module = NaN, most = NaN] = RANGE_FIELDS.map(([field, label]) => {
    const read = (): number =>
      about(
        () => label,
        () => SPACINGS[field].read(typed[field], system),
      ) ?? NaN;
    const value = fieldNumber(read, (message) => (errors[field] = message));
    if (Number.isNaN(value)) errors[field] ??= `${label} needs a value above zero.`;
    return tidy(value / unit.size);
  });
  const [rows, columns] = [readSide(heights, system, MAX_ROWS), readSide(loads, system, MAX_COLUMNS)];
  const spec = rows.side &&
    columns.side &&
    module > 0 &&
    most > 0 && { heights: rows.side, loads: columns.side, module, most };

  return (
    <div class="ptm-stack">
      <SideFields
        legend={height.label}
        typed={heights}
        errors={rows.errors}
        system={system}
        onChange={setHeights}
      />
      <SideFields
        legend={load.label}
        typed={loads}
        errors={columns.errors}
        system={system}
        onChange={setLoads}
      />
      <fieldset class="ptm-axis ptm-stack">
        <legend>Tendon spacing</legend>
        {RANGE_FIELDS.map(([field, label]) => (
          <TextField
            key={field}
            label={label}
            unit={unit.label}
            value={typed[field]}
            error={errors[field]}
            onInput={(text) => setTyped({ ...typed, [field]: text })}
          />
        ))}
      </fieldset>
      <CreateLinked
        {...props}
        label="Create span table"
        studyOf={spec ? (link) => spanSheet(link, spec, sheetOptions.paper) : undefined}
      />
    </div>
  );
}

export function SpanPage(props: ToolProps): JSX.Element {
  const { design, system } = props.job;
  const [spacing, height, load] = Object.values(SEARCHED).map((keys) => numberInput(design, ...keys));
  if (!spacing || !height || !load)
    return (
      <Notice>
        A span table needs a wall with a tendon spacing and a lateral load. Choose one in the form.
      </Notice>
    );
  return <SpanForm key={`${design.id} ${system}`} {...props} height={height} load={load} />;
}
