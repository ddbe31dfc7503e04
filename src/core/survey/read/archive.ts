import { unzipSync, type Unzipped, type UnzipFileInfo } from "fflate";
import { ClutterscopeError } from "../../errors.ts";
import { MAX_SURVEY_BYTES } from "../survey.ts";
import { SAVE_AS_CSV, SHAPEFILE_ADVICE } from "./survey-text.ts";

export type Archive = { workbook: Unzipped } | { kml: Uint8Array; notes: string[] };

function unzip(bytes: Uint8Array, name: string, filter: (file: UnzipFileInfo) => boolean) {
  try {
    return unzipSync(bytes, { filter });
  } catch {
    const message = `${name} is a zip archive that is damaged, cut short or locked. Save it again, or as CSV.`;
    throw new ClutterscopeError("bad-input", message);
  }
}

function adviceFor(paths: string[]): string {
  if (paths.some((path) => /\.shp$/i.test(path)))
    return `is a zipped shapefile. ${SHAPEFILE_ADVICE}`;
  if (paths.some((path) => /^content\.xml$|\.iwa$|^xl\/workbook\.bin$/.test(path)))
    return `is a spreadsheet (.ods, .numbers or .xlsb). ${SAVE_AS_CSV}`;
  return "is a zip archive, but not a workbook or a KMZ. Unpack it, and open the survey inside.";
}

/** Unpacks the parts of a workbook or a KMZ that hold its data, once their sizes are seen to fit. */
export function openArchive(bytes: Uint8Array, name: string): Archive {
  const listed: UnzipFileInfo[] = [];
  unzip(bytes, name, (file) => {
    if (!file.name.startsWith("__MACOSX/")) listed.push(file);
    return false;
  });
  const paths = listed.map((file) => file.name);

  function unpack(isWanted: (path: string) => boolean): Unzipped {
    const wanted = listed.filter((file) => isWanted(file.name));
    const byteCount = wanted.reduce((sum, file) => sum + Math.max(file.size, file.originalSize), 0);
    if (byteCount > MAX_SURVEY_BYTES) {
      const message = `${name} unpacks to ${Math.ceil(byteCount / 1e6).toLocaleString("en")} MB, past the limit of ${MAX_SURVEY_BYTES / 1e6} MB.`;
      throw new ClutterscopeError("too-large", message);
    }
    return unzip(bytes, name, (file) => !file.name.startsWith("__MACOSX/") && isWanted(file.name));
  }

  if (paths.includes("xl/workbook.xml"))
    return { workbook: unpack((path) => /\.(?:xml|rels)$/.test(path)) };

  const documents = paths.filter((path) => /\.kml$/i.test(path));
  const main = documents.find((path) => path === "doc.kml") ?? documents[0];
  if (main === undefined) throw new ClutterscopeError("bad-input", `${name} ${adviceFor(paths)}`);
  const notes =
    documents.length > 1
      ? [
          `Of the ${documents.length} KML files in the archive, only ${JSON.stringify(main)} was read.`,
        ]
      : [];
  return { kml: unpack((path) => path === main)[main]!, notes };
}
