// Turns a WOMBAT project into the two files that a study, a replay or a live farm takes.
import { request } from "../core/api.js";
import { html, render } from "../core/libs.js";
import { ask } from "../ui/dialog.js";
import { input } from "../ui/fields.js";
import { fileField } from "../ui/files.js";
import { bullets, button, facts } from "../ui/parts.js";

/** @typedef {{name: string, farm: string, weather: string, fleet: string, from: string, years: number, warnings: string[]}} Imported */

const KEEP_LINK_MS = 30_000;

export function importWombat() {
  ask({
    title: "Import from WOMBAT",
    intro: "Gives a project's farm and weather as two files, and lists what could not be carried over.",
    fields: [
      fileField("project", "Project", {
        required: true,
        hint: "A zip of the folder with project, turbines, vessels and weather. Leave out weather that it does not use.",
      }),
      input("config", "Configuration", { hint: "A file in project/config, if there are several.", full: true }),
    ],
    confirm: "Import",
    done: "",
    // The files must arrive as they are, so the answer is not put into the page's words.
    async write({ data }) {
      show(await (await request("imports/wombat", { method: "POST", body: data })).json());
    },
  });
}

/** @param {string} name @param {string} content */
function save(name, content) {
  const href = URL.createObjectURL(new Blob([content]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_LINK_MS);
}

/** @param {Imported} project */
function show({ name, farm, weather, fleet, from, years, warnings }) {
  const title = `${name} is ready`;
  const dialog = Object.assign(document.createElement("dialog"), { className: "wide", ariaLabel: title });
  render(
    html`<form method="dialog">
      <header>
        <h2>${title}</h2>
        <p class="muted">
          Nothing is kept here, so save both files. In the form of a study or a replay, open the farm as its settings
          file.
        </p>
      </header>
      <div class="fields">
        <div class="full">
          ${facts([
            ["Fleet", fleet.replaceAll(",", ", ")],
            ["First day", from.slice(0, 10)],
            ["Years", years],
          ])}
          <h3>Left out, approximated or assumed</h3>
          ${bullets(warnings)}
        </div>
      </div>
      <footer>
        ${button("Close", () => dialog.close())}
        ${button("Save the weather", () => save("weather.csv", weather), { sign: "download" })}
        ${button("Save the farm", () => save("farm.yaml", farm), { kind: "primary", sign: "download" })}
      </footer>
    </form>`,
    dialog,
  );
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}
