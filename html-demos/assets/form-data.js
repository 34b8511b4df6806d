import { get } from "/dist/partwise.js";

const [station, laps, cups, wrapping, tea] = await Promise.all(
  ["station", "laps", "cups", "wrapping", "tea"].map((id) => get(id)),
);

station.set({ station: "Harbour Road" });

document.getElementById("lap").addEventListener("click", () => laps.update("/laps", (count) => count + 1));

for (const button of document.querySelectorAll("#cups button")) {
  button.addEventListener("click", () => cups.update("/cups", (count) => count + 1));
}

function follow(form, id, select) {
  const show = (data) => {
    document.getElementById(id).textContent = JSON.stringify(select(data));
  };
  form.subscribe(show);
  show(form.data);
}

follow(wrapping, "visible-data", (data) => wrapping.reduceToVisibleFields(data, { removePaths: ["/gift"] }));

follow(tea, "filtered-data", () =>
  tea.filterData({
    "/tea": false,
    "/strength": ({ data }) => data.tea,
    "/minutes": ({ data }) => data.tea && data.strength === "custom",
  }),
);
