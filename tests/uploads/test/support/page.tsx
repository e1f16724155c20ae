// The script of the page under test. It hands the package to the tests as `window.app`.
import { uploadFile } from "@dueline/storage/client";
import {
  type AttachmentUpload,
  type AttachmentUploadOptions,
  type ImageUpload,
  type MediaPart,
  useAttachmentUpload,
  useImageUpload,
} from "@dueline/storage/react";
import { StrictMode, version } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";

const call = (method: string) => async (input: unknown) => {
  const response = await fetch(`/api/${method}`, { method: "POST", body: JSON.stringify(input) });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
};
const api = {
  requestUploadUrl: call("requestUploadUrl"),
  requestPartUrls: call("requestPartUrls"),
  confirmUpload: call("confirmUpload"),
  delete: call("delete"),
};

const root = createRoot(document.getElementById("root")!);
const hooks = {} as { attachments: AttachmentUpload<MediaPart>; image: ImageUpload };

function Form(options: Partial<AttachmentUploadOptions>) {
  const attachments = useAttachmentUpload({ ...api, ...options });
  const image = useImageUpload({ ...api, ...options });
  Object.assign(hooks, { attachments, image });
  return (
    <>
      <input type="file" multiple onChange={(event) => attachments.handleFileUpload(event.target.files)} />
      <output>{attachments.uploading || image.uploading ? "busy" : "idle"}</output>
      <ul>
        {attachments.uploads.map(({ id, fileName, status, progress }) => (
          <li key={id}>{`${fileName} ${status} ${progress}`}</li>
        ))}
      </ul>
    </>
  );
}

function png(name: string, size = 200) {
  const bytes = new Uint8Array(size);
  for (let at = 0; at < size; at += 65_536) crypto.getRandomValues(bytes.subarray(at, at + 65_536));
  bytes.set([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
  return new File([bytes], name, { type: "image/png" });
}

const app = {
  api,
  hooks,
  png,
  uploadFile,
  version,
  async hash(source: Blob | Response) {
    return new Uint8Array(await crypto.subtle.digest("SHA-256", await source.arrayBuffer())).join();
  },
  /** A `requestUploadUrl` that waits until the test lets each file through. */
  gate() {
    const waiting = new Map<string, () => void>();
    const requestUploadUrl = async (request: { fileName: string }) => {
      await new Promise<void>((open) => waiting.set(request.fileName, open));
      return api.requestUploadUrl(request);
    };
    return { waiting, requestUploadUrl };
  },
  render: (options: Partial<AttachmentUploadOptions> = {}) =>
    flushSync(() =>
      root.render(
        <StrictMode>
          <Form {...options} />
        </StrictMode>,
      ),
    ),
  renderToString: () => renderToString(<Form />),
  /** As a router does when the user goes to another page. */
  leave: () => flushSync(() => root.render(null)),
  unmount: () => root.unmount(),
};

declare global {
  interface Window {
    app: typeof app;
  }
}
window.app = app;
