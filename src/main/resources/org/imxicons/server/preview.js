// Reloads the page when the server has a new set, and shows why an edit was refused, or its warnings.
// It polls: a browser allows six open connections to a server, which six tabs with event streams would use up.
(() => {
  const POLL_MS = 100;
  const RETRY_MS = 1000;
  const { edition, state: stateUrl } = document.currentScript.dataset;

  const panel = document.createElement("aside");
  panel.id = "preview-findings";
  panel.setAttribute("role", "alert");
  // A popover stays above a dialog that the page has open.
  panel.popover = "manual";
  panel.style.cssText = `display: none; position: fixed; inset: auto 16px 16px; z-index: 2147483647; width: auto;
    max-height: 40vh; margin: 0; overflow: auto; box-sizing: border-box; padding: 14px 18px; border: 0;
    border-left: 5px solid #e0262c; border-radius: 8px; background: #26191a; color: #fdf3f3;
    font: 14px/1.5 system-ui, sans-serif; box-shadow: 0 8px 30px #0006`;
  const heading = panel.appendChild(document.createElement("strong"));
  const list = panel.appendChild(document.createElement("pre"));
  list.style.cssText = `margin: 6px 0 0; padding: 0; border: 0; background: none; color: inherit;
    font: 13px/1.6 ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere`;

  // The bar takes its own room at the end of the page and can be folded, so all of the preview stays in reach.
  const FOLDED = "preview-warnings-folded";
  const bar = document.createElement("details");
  bar.id = "preview-warnings";
  bar.hidden = true;
  bar.open = !sessionStorage.getItem(FOLDED);
  bar.addEventListener("toggle", () => sessionStorage.setItem(FOLDED, bar.open ? "" : "yes"));
  bar.style.cssText = `position: sticky; bottom: 0; z-index: 2147483646; max-height: 22vh; margin: 0; overflow: auto;
    box-sizing: border-box; padding: 8px 18px; border-top: 2px solid #d9a400; background: #fff2c4; color: #4a3400;
    font: 14px/1.5 system-ui, sans-serif`;
  const summary = bar.appendChild(document.createElement("summary"));
  summary.style.cssText = "font-weight: 600; cursor: pointer";
  summary.setAttribute("aria-live", "polite");
  const warningList = bar.appendChild(list.cloneNode());
  document.body.append(panel, bar);

  /** @param {string[]} warnings */
  function showWarnings(warnings) {
    const text = warnings.join("\n");
    if (warningList.textContent !== text) {
      summary.textContent = `This edit is shown, but has ${warnings.length} warning${warnings.length === 1 ? "" : "s"}.`;
      warningList.textContent = text;
      bar.hidden = !text;
    }
  }

  function show(title, lines) {
    const text = lines.join("\n");
    // Writing the same text again would drop what the reader has selected.
    if (heading.textContent !== title || list.textContent !== text) {
      heading.textContent = title;
      list.textContent = text;
      panel.style.display = title ? "block" : "none";
      panel.togglePopover?.(Boolean(title));
    }
  }

  async function poll() {
    try {
      const state = await (await fetch(stateUrl)).json();
      if (state.edition && state.edition !== edition) {
        location.reload();
        return;
      }
      show(state.findings.length ? "This edit has errors. The page shows the last good set." : "", state.findings);
      showWarnings(state.warnings);
      setTimeout(poll, POLL_MS);
    } catch {
      show("The server does not answer.", ["The page updates when it is back."]);
      setTimeout(poll, RETRY_MS);
    }
  }
  poll();
})();
