export default {
  html: `<section class="carousel carousel-js" aria-label="Seasons">
    <div data-part="item-group">${["Spring", "Summer", "Autumn"].map((text) => `<div><p>${text}</p></div>`).join("")}</div></section>`,
  tab: [
    { press: "Tab", says: ["Seasons", "Slides"] },
    { press: "Tab", says: ["Go to page 1", "grayed"] },
  ],
  cursor: [{ press: "Down", says: ["Seasons", "carousel", "1 of 3", "Spring"], never: ["Summer", "Autumn"] }],
  changes: {
    "says the slide that a button turns to": [
      { press: "Tab Tab Tab Tab Tab", says: "Next slide" },
      { press: "Return", once: "Summer", never: "Autumn" },
    ],
    "says no slide that passes by": [
      { press: "Tab Tab Tab Tab", says: "Go to page 3" },
      { press: "Return", once: "Autumn", never: "Summer" },
    ],
  },
};
