import { invalid } from "../errors";
import { agreesWithType, recogniseTypes } from "../files/first-bytes";
import { enforce, rulesOf } from "./contexts";
import { identify } from "./identify";
import { checkOwner, defaultLayout, type OwnedKey } from "./keys";
import { completeParts } from "./parts";
import type { Settings } from "./settings";
import { describeFile, linkOf, notFound, type StoredFile, signRead } from "./stored-files";

/** An upload that exists and keeps its context's rules. Every detail comes from the bucket. */
export interface ConfirmedUpload<Context extends string = string> extends StoredFile {
  success: true;
  context: Context;
  /** A fresh signed URL. */
  publicUrl: string;
  /** A URL that never expires. Present when the storage has a `linkBaseUrl`. */
  linkUrl?: string;
  /** How many seconds `publicUrl` lasts. */
  expiresIn: number;
}

export async function confirmUpload(settings: Settings, claim: OwnedKey): Promise<ConfirmedUpload> {
  const { bucket, layout } = settings;
  const { storageKey, context } = await checkOwner(layout, claim);
  const rules = rulesOf(settings.contexts, context);
  // An app's own layout may use a key twice, so a file that is there does not show that no parts are waiting.
  let object = layout === defaultLayout ? await bucket.readStart(storageKey) : null;
  if (!object) {
    await completeParts(bucket, storageKey, rules);
    object = await bucket.readStart(storageKey);
    if (!object) throw notFound(storageKey);
  }

  const file = identify(storageKey, object, rules.types);
  enforce(rules, file);
  if (!agreesWithType(object.start, file.mimeType)) {
    const actual = recogniseTypes(object.start).find((type) => !type.startsWith("text/"));
    const message =
      `the file's contents are not ${file.mimeType}${actual ? ` but look like ${actual}` : ""}; ` +
      `use ${rules.types.join(", ")}`;
    throw invalid("mimeType", message, "UNSUPPORTED_TYPE");
  }
  const { url, expiresIn } = await signRead(bucket, file, settings.downloadUrlSeconds);
  return {
    success: true,
    ...describeFile(file),
    context,
    publicUrl: url,
    ...linkOf(settings, storageKey),
    expiresIn,
  };
}
