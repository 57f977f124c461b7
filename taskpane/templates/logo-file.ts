import { InputError } from "../../src/errors";
import { checkLogoSize, type Logo, logoDataUrl, readLogo } from "../../src/templates/logo";

/** Decodes the picture, so that a damaged one is refused here and not when a sheet is written. */
export async function decodedLogo(dataUrl: string): Promise<Logo> {
  const picture = Object.assign(new Image(), { src: dataUrl });
  await picture.decode().catch(() => {
    throw new InputError("The logo is damaged: it cannot be shown.");
  });
  return readLogo({ dataUrl, aspect: picture.naturalWidth / picture.naturalHeight });
}

export async function readLogoFile(file: File): Promise<Logo> {
  checkLogoSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  return decodedLogo(logoDataUrl(btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))));
}
