export const upload = (attributes = "", input = "multiple", form = "") =>
  `<form action="/echo" method="post" enctype="multipart/form-data" ${form}><div id="host" class="file-upload file-upload-js" ${attributes}>
    <input type="file" name="docs" aria-label="Documents" ${input}></div><button>Send</button></form>`;

export const file = (name, size = 10) => ({ name, mimeType: "text/plain", buffer: Buffer.alloc(size, "x") });

/** Picks files through the button and the browser's own chooser. */
export async function pick(page, ...files) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.locator("[data-part=trigger]").click()]);
  await chooser.setFiles(files.map((each) => (each.name ? each : file(each))));
}

export const row = (page, name) => page.locator("[data-part=item]", { hasText: name });
export const names = (page) => page.locator("[data-part=item-name]");
export const problem = (page) => page.locator("input[type=file]").evaluate((input) => input.validationMessage);
