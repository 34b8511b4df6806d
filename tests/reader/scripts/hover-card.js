export default {
  html: `<p><span class="hover-card hover-card-js" data-open-delay="0"><a href="#ferry">Crossings</a>
    <span data-part="content">Four boats</span></span></p>`,
  tab: [{ press: "Tab", says: "Crossings link" }],
  cursor: [
    { press: "Down", says: "Crossings link" },
    { press: "Down", says: "Four boats" },
  ],
};
