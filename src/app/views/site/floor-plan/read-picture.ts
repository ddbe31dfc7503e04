import { checkPictureSize, MAX_PICTURE_PIXELS } from "../../../../core/document/floor-picture.ts";
import { ClutterscopeError } from "../../../../core/errors.ts";
import { readFileBytes } from "../../../panels/file-bytes.ts";

/** Twice the widest map. More would only weigh on the storage, the saved file and every drag. */
const MAX_KEPT_SIDE_PX = 2000;

/** The first bytes of each format. A file's name may say otherwise. */
const SIGNATURES = {
  "image/png": [0x89, 0x50, 0x4e, 0x47],
  "image/jpeg": [0xff, 0xd8, 0xff],
};

/** A picture whose mean level, of 255, is under this is a light drawing on a dark ground. */
const DARK_GROUND = 80;

/** Loading reads the size. The pixels are decoded only when they are drawn. */
function load(blob: Blob, name: string): Promise<HTMLImageElement> {
  const image = new Image();
  const address = URL.createObjectURL(blob);
  return new Promise<HTMLImageElement>((resolve, reject) => {
    const message = `${name} is damaged, or has far more than ${MAX_PICTURE_PIXELS / 1e6} million pixels.`;
    image.onload = () => resolve(image);
    image.onerror = () => reject(new ClutterscopeError("bad-input", message));
    image.src = address;
  }).finally(() => URL.revokeObjectURL(address));
}

function drawn(source: CanvasImageSource, width: number, height: number) {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser could not draw the picture.");
  context.fillStyle = "white";
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = "high";
  context.drawImage(source, 0, 0, width, height);
  return context;
}

function hasDarkGround(canvas: HTMLCanvasElement): boolean {
  const greens = drawn(canvas, 8, 8)
    .getImageData(0, 0, 8, 8)
    .data.filter((_, at) => at % 4 === 1);
  return greens.reduce((sum, green) => sum + green, 0) < DARK_GROUND * greens.length;
}

/** A chosen file as a data URL, dark on light and no larger than is useful. Throws if it is bad. */
export async function readPicture(file: File): Promise<{ image: string; aspect: number }> {
  const { name } = file;
  const bytes = await readFileBytes(file, checkPictureSize);
  const [type] =
    Object.entries(SIGNATURES).find(([, start]) => start.every((byte, at) => bytes[at] === byte)) ??
    [];
  if (type === undefined) {
    const message = `${name} is not a PNG or JPEG picture. Save or export the floor plan as one.`;
    throw new ClutterscopeError("bad-input", message);
  }

  const source = await load(file.slice(0, file.size, type), name);
  const { naturalWidth: width, naturalHeight: height } = source;
  if (width * height > MAX_PICTURE_PIXELS) {
    const size = `${width.toLocaleString("en")} × ${height.toLocaleString("en")}`;
    const message = `${name} has ${size} pixels, but a picture may have at most ${MAX_PICTURE_PIXELS / 1e6} million. Save a smaller copy.`;
    throw new ClutterscopeError("too-large", message);
  }

  const shrink = Math.min(1, MAX_KEPT_SIDE_PX / Math.max(width, height));
  const context = drawn(source, Math.ceil(shrink * width), Math.ceil(shrink * height));
  const { canvas } = context;
  if (hasDarkGround(canvas)) {
    context.globalCompositeOperation = "difference";
    context.fillRect(0, 0, canvas.width, canvas.height);
  }
  return { image: canvas.toDataURL(type), aspect: width / height };
}
