import { expect, test } from "vitest";
import { readDocumentFile, writeDocumentFile } from "./document-file.ts";
import { DEFAULT_DOCUMENT } from "./document.ts";
import { pictureOf } from "./floor-picture.ts";
import { readFragment, writeFragment, writeSiteFragment } from "./link.ts";

const picture = pictureOf("data:image/png;base64,iVBORw0KGgo=", [-1.5, 2, 500010.25, 8]);
const document = { ...DEFAULT_DOCUMENT, picture };

test("a file holds the picture, and a link only where it lies", () => {
  expect(readDocumentFile(writeDocumentFile(document))).toEqual(document);
  for (const fragment of [writeFragment(document), writeSiteFragment(document)])
    expect(readFragment(fragment).document.picture).toEqual({ id: picture.id, box: picture.box });
});

test("an id that looks like a number stays text in a file", () => {
  const lacking = { ...document, picture: { id: "1234567800000120", box: picture.box } };
  expect(readDocumentFile(writeDocumentFile(lacking))).toEqual(lacking);
});

test.each([
  [{ box: picture.box, image: "plan.png" }, "picture.image"],
  [{ box: picture.box, image: "data:image/svg+xml;base64,AAAA" }, "picture.image"],
  [{ box: [0, 0, 0, 1], image: picture.image }, "picture.box"],
])("a bad picture in a file is named: %j", (bad, key) => {
  expect(() => readDocumentFile(JSON.stringify({ picture: bad }))).toThrow(key);
});
