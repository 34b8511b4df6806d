export async function readBody(request) {
  const chunks = [];
  for await (const chunk of request) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** The entries of a posted form, or of the query string. */
export async function readEntries(request, url) {
  if (request.method === "GET") return [...url.searchParams];
  const headers = { "content-type": request.headers["content-type"] ?? "application/x-www-form-urlencoded" };
  return [...(await new Response(await readBody(request), { headers }).formData())];
}

export const escapeHtml = (text) => String(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

export function send(response, body, { status = 200, type = "text/html; charset=utf-8", headers } = {}) {
  response.writeHead(status, { "content-type": type, ...headers });
  response.end(body);
}

export const sendJson = (response, data, status = 200) =>
  send(response, JSON.stringify(data), { status, type: "application/json" });

export const redirect = (response, location) => send(response, "", { status: 303, headers: { location } });
