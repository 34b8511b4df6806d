const form = document.getElementById("site-tokens");

function update({ applies }) {
  const { light, dark, radius, density } = Object.fromEntries(new FormData(form));
  const tokens = Object.entries({ accent: `light-dark(${light}, ${dark})`, radius: `${radius}rem`, density });
  const css = `:root {\n${tokens.map(([name, value]) => `  --partwise-${name}: ${value};\n`).join("")}}`;
  if (applies)
    for (const [name, value] of tokens) document.documentElement.style.setProperty(`--partwise-${name}`, value);
  document.getElementById("token-css").textContent = css;
  document.getElementById("token-css-copy").dataset.value = css;
}

update({ applies: false });
form.addEventListener("input", () => update({ applies: true }));
