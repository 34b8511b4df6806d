const pick = (name) => (page) =>
  page.locator("[type=file]").setInputFiles({ name, mimeType: "", buffer: Buffer.from("text") });

export default {
  html: `<div class="file-upload file-upload-js"><label for="files">Receipts</label>
    <input id="files" type="file" name="receipts" accept=".pdf" multiple></div>`,
  tab: [{ press: "Tab", says: ["Receipts", "Choose files", "push button"] }],
  cursor: [{ press: "Down Down", says: ["Choose files", "push button"] }],
  changes: {
    "names the file that is added, removed or refused": [
      { press: "Tab", says: "Choose files" },
      { act: pick("taxi.pdf"), once: "Added: taxi.pdf" },
      { press: "Tab Tab", says: "Remove taxi.pdf" },
      { press: "Return", once: "Removed: taxi.pdf" },
      { act: pick("cat.exe"), once: /cat.exe\W+This type of file is not accepted/, never: "Added" },
    ],
    "tells where a file has moved to": {
      html: `<div class="file-upload file-upload-js" data-reorderable data-json="saved"><input type="file" aria-label="Slides" multiple></div>
        <script type="application/json" data-file-upload="saved">[{"id": 1, "name": "one.pdf"}, {"id": 2, "name": "two.pdf"}]</script>`,
      steps: [
        { press: "Tab Tab", says: "Move one.pdf" },
        { press: "Return", once: "Use the arrow keys" },
        { press: "Tab Tab Return", once: "one.pdf is now number 2" },
      ],
    },
  },
};
