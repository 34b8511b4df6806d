const pad = (host = "") =>
  `<div class="signature-pad signature-pad-js" ${host}><label for="s">Sign here</label><input id="s" name="s"></div>`;

export default {
  html: pad(),
  tab: [{ press: "Tab", says: "Sign here" }],
  cursor: [{ press: "Down", says: "Sign here" }],
  changes: {
    "offers to clear a signature, and goes back to the pad": {
      html: pad(`data-default-paths='["M10 10L60 10L60 40Z"]'`),
      steps: [
        { press: "Tab Tab", says: ["Clear signature", "button"] },
        { press: "Return", says: "Sign here" },
      ],
    },
  },
};
