import { configure } from "/dist/partwise.js";

configure("lockers", { countPathTransform: { "/lockers": ({ index }) => ({ number: 101 + index }) } });

configure("languages", {
  validators: {
    "/languages": (languages) => {
      const chosen = languages.filter(Boolean);
      return new Set(chosen).size < chosen.length ? "Name each language once." : undefined;
    },
  },
});

configure("poll", { validators: { "/answers": (answers) => answers.length > 1 || "A poll needs two answers." } });
