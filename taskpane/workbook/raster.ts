import type { Picture } from "../../src/sheet/model";

/** Pixels to a point: 216 to the inch, which prints cleanly. */
const SCALE = 3;

/** A picture as base64 PNG or JPEG, without the "data:" prefix. The page's policy must allow `img-src data:`. */
export async function rasterise({ source, width, height }: Picture): Promise<string> {
  const url = "svg" in source ? await pngUrl(source.svg, width, height) : source.dataUrl;
  return url.slice(url.indexOf(",") + 1);
}

async function pngUrl(svg: string, width: number, height: number): Promise<string> {
  const image = new Image();
  // Not image.decode(), which waits for a frame that a hidden pane never draws.
  await new Promise((resolve, reject) => {
    image.onload = resolve;
    image.onerror = () => reject(new Error("The picture could not be drawn."));
    image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  });
  const canvas = document.createElement("canvas");
  canvas.width = Math.round(width * SCALE);
  canvas.height = Math.round(height * SCALE);
  const pen = canvas.getContext("2d");
  if (!pen) throw new Error("The picture could not be drawn.");
  pen.fillStyle = "#FFFFFF";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL("image/png");
}
