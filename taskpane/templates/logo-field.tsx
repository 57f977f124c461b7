import type { JSX } from "preact";
import { type Logo, MAX_LOGO_KB } from "../../src/templates/logo";
import { ActionNotice, Button, Buttons, FileButton, useAction } from "../ui";
import { readLogoFile } from "./logo-file";

export function LogoField({ logo, onChange }: { logo?: Logo; onChange(logo?: Logo): void }): JSX.Element {
  const action = useAction();
  return (
    <>
      {logo && <img class="ptm-logo" src={logo.dataUrl} alt="The firm's logo" />}
      <Buttons>
        <FileButton
          name="logo"
          accept="image/png,image/jpeg"
          onFile={(file) => action.run(async () => onChange(await readLogoFile(file)))}
        >
          {logo ? "Change logo…" : "Add logo…"}
        </FileButton>
        {logo ? (
          <Button onClick={() => action.run(() => onChange(undefined))}>Remove logo</Button>
        ) : (
          <span class="ptm-hint">PNG or JPEG, up to {MAX_LOGO_KB} KB</span>
        )}
      </Buttons>
      <ActionNotice action={action} />
    </>
  );
}
