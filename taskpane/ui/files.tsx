import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { Button } from "./button";

export interface FileButtonProps {
  children: string;
  name: string;
  accept: string;
  onFile(file: File): void;
  busy?: boolean;
}

export function FileButton({ children, name, accept, onFile, busy }: FileButtonProps): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button busy={busy} onClick={() => picker.current?.click()}>
        {children}
      </Button>
      <input
        ref={picker}
        type="file"
        hidden
        name={name}
        accept={accept}
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) onFile(file);
          // Otherwise the same file, once mended, could not be chosen again.
          currentTarget.value = "";
        }}
      />
    </>
  );
}

/** A name that every file system takes. */
export function fileName(title: string, extension: string): string {
  return `${
    title
      .replace(/[\\/:*?"<>|\p{Cc}]/gu, " ")
      .replace(/\s+/g, " ")
      .slice(0, 80)
      .trim() || "PTM"
  }.${extension}`;
}

export function saveFile(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
