import { ClutterscopeError } from "../errors.ts";
import { badValue, isRecord } from "../scenario/check-value.ts";
import { MAX_COORDINATE_M, type SurveyWindow } from "../survey/survey.ts";
import { readScalar, writeValue } from "./link-values.ts";

/** A picture of the floor plan, under the Site map. No result depends on it. */
export interface FloorPicture {
  /** Names its contents. */
  id: string;
  /** Where its edges lie, in the survey's frame. */
  box: SurveyWindow;
  /** A data URL. A file holds it, and a link does not. */
  image?: string;
}

export const MAX_PICTURE_BYTES = 20_000_000;
export const MAX_PICTURE_PIXELS = 50_000_000;

const ID = /^[0-9a-f]{16}$/;
const IMAGE_START = /^data:image\/(?:png|jpeg);base64,/;
const NOT_BASE_64 = /[^A-Za-z0-9+/=]/;

function idOf(image: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < image.length; at++) {
    hash = Math.imul(hash ^ image.charCodeAt(at), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return [hash >>> 0, image.length].map((word) => word.toString(16).padStart(8, "0")).join("");
}

export function pictureOf(image: string, box: SurveyWindow): FloorPicture {
  return { id: idOf(image), box, image };
}

export function isPictureBox(box: unknown): box is SurveyWindow {
  const isNear = (edge: unknown) => typeof edge === "number" && Math.abs(edge) <= MAX_COORDINATE_M;
  return (
    Array.isArray(box) &&
    box.length === 4 &&
    box.every(isNear) &&
    box[0] < box[2] &&
    box[1] < box[3]
  );
}

export function checkPictureSize(bytes: number, name: string): void {
  if (bytes <= MAX_PICTURE_BYTES) return;
  const message = `${name} is ${Math.ceil(bytes / 1e6)} MB, but a picture may be at most ${MAX_PICTURE_BYTES / 1e6} MB. Save a smaller copy.`;
  throw new ClutterscopeError("too-large", message, "picture");
}

/** Which picture it is and where it lies, without the picture itself. */
export function writeLinkedPicture({ id, box }: FloorPicture): string {
  return [id, ...box.map(writeValue)].join(",");
}

export function readLinkedPicture(text: string): FloorPicture {
  const [id = "", ...edges] = text.split(",");
  const box = edges.map(readScalar);
  if (ID.test(id) && isPictureBox(box)) return { id, box };
  throw badValue("picture", text, "a picture's id and its four edges, as the page writes them");
}

export function pictureToJson({ id, box, image }: FloorPicture): Record<string, unknown> {
  return image === undefined ? { id, box } : { box, image };
}

/** An image must be inside the file: an address would have the page fetch what the file chose. */
export function pictureFromJson(value: unknown): FloorPicture {
  if (!isRecord(value)) throw badValue("picture", value, "an object with a box and an image");
  const { id, box, image } = value;
  if (!isPictureBox(box)) throw badValue("picture.box", box, "[left, bottom, right, top]");
  if (image === undefined && typeof id === "string" && ID.test(id)) return { id, box };
  const isImage =
    typeof image === "string" &&
    IMAGE_START.test(image) &&
    !NOT_BASE_64.test(image.replace(IMAGE_START, ""));
  if (!isImage) throw badValue("picture.image", image, "a PNG or JPEG as a base-64 data URL");
  checkPictureSize(0.75 * image.length, "The file's picture");
  return pictureOf(image, box);
}
