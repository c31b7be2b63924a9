// The YAML text, in an Ace editor.

export async function textEditor(element, workbench, initial, onchange) {
  const base = new URL("ace/", import.meta.url);
  await workbench.load(new URL("ace.js", base));
  ace.config.set("basePath", base.href);
  const editor = ace.edit(element, {
    value: initial, useWorker: false, mode: "ace/mode/yaml", tabSize: 2, useSoftTabs: true, wrap: true, fontSize: 12.5,
    showPrintMargin: false, showFoldWidgets: false, enableKeyboardAccessibility: true, behavioursEnabled: false,
  });
  const { session } = editor;
  const resizing = new ResizeObserver(() => editor.resize());
  let marker;
  resizing.observe(element);
  session.on("change", onchange);
  workbench.signal.addEventListener("abort", () => {
    resizing.disconnect();
    editor.destroy();
  });

  return {
    get: () => session.getValue(),

    /** Replaces only what differs, so that the cursor stays and one undo takes it back. */
    set(text) {
      const old = session.getValue();
      let from = 0;
      let kept = 0;
      while (from < old.length && old[from] === text[from]) from++;
      while (kept < Math.min(old.length, text.length) - from && old.at(-1 - kept) === text.at(-1 - kept)) kept++;
      // Whole lines, since a position between a CR and its LF does not exist.
      from = from === 0 ? 0 : old.lastIndexOf("\n", from - 1) + 1;
      while (kept > 0 && old.at(-1 - kept) === "\r") kept--;
      const [start, end] = [from, old.length - kept].map((index) => session.doc.indexToPosition(index, 0));
      session.replace(ace.Range.fromPoints(start, end), text.slice(from, text.length - kept));
      editor.renderer.scrollCursorIntoView(start, 0.5);
    },

    /** Marks a line, counted from 1; or none. */
    mark(line, text) {
      session.removeMarker(marker);
      session.setAnnotations(line ? [{ row: line - 1, type: "error", text }] : []);
      marker = line && session.addMarker(new ace.Range(line - 1, 0, line - 1, Infinity), "faulty", "fullLine");
    },

    goTo(line) {
      editor.gotoLine(line, 0, false);
      editor.focus();
    },
  };
}
