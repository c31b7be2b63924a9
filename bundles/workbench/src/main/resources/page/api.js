// Calls the REST API. The token stays in this tab, and is no cookie: other ports of this machine would get that.
import { ask, h } from "./dom.js";

let asking;

function takeToken() {
  const given = new URLSearchParams(location.hash.slice(1)).get("token");
  if (given) {
    sessionStorage.setItem("token", given);
    history.replaceState(null, "", location.pathname);
  }
}
takeToken();
addEventListener("hashchange", takeToken);

async function askForToken() {
  const answer = await ask("The server needs the token that it printed at its start", "Connect", {
    Token: h("input", { type: "password", required: true, autocomplete: "off", pattern: "\\s*[\\w\\-]+\\s*" }),
  });
  if (answer) sessionStorage.setItem("token", answer[0].trim());
  asking = undefined;
  return answer;
}

/** Gives the response. An error has the fields of the problem document. */
export async function request(method, path, { headers, ...options } = {}) {
  for (let waits = 0; ; ) {
    const token = sessionStorage.getItem("token");
    const response = await fetch(`/api/v1${path}`, { method, headers: { Authorization: `Bearer ${token}`, ...headers }, ...options });
    if (response.ok) return response;
    if (response.status === 429 && waits++ < 5) {
      await new Promise((resume) => setTimeout(resume, 1000));
    } else if (response.status !== 401 || (token === sessionStorage.getItem("token") && !(await (asking ??= askForToken())))) {
      const problem = await response.json().catch(() => ({ status: response.status, detail: `The server answered with status ${response.status}.` }));
      throw Object.assign(new Error(problem.detail), { problem });
    }
  }
}

/** Sends JSON, and gives JSON. */
export async function call(method, path, body) {
  const response = await request(method, path, body && { body: JSON.stringify(body), headers: { "Content-Type": "application/json" } });
  return response.status === 204 ? undefined : response.json();
}

export const filePath = (path) => `/files?path=${encodeURIComponent(path)}`;

/** Asks before it replaces a file. Gives whether it was written. */
export async function upload(path, body) {
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const listing = await call("GET", `/folders?path=${encodeURIComponent(folder)}`).catch(() => ({ entries: [] }));
  const exists = listing.entries.some((entry) => entry.path === path);
  if (exists && !(await ask(`${path} exists. Replace it?`, "Replace"))) return false;
  await request("PUT", filePath(path), { body, headers: exists ? { "If-Match": "*" } : {} });
  return true;
}

export async function download(path, name) {
  const href = URL.createObjectURL(await (await request("GET", path)).blob());
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
