/* exported SourceView */

// The source of one file, with one line lit. `sources` has, for each file, its name and the lines that lie near a step.
class SourceView {
  constructor(panel, sources) {
    Object.assign(this, { sources, name: panel.querySelector(".file"), table: panel.querySelector(".source") });
  }

  // Without the braces and the semicolon around it.
  textAt(place) {
    return place ? (this.sources[place.file].lines[place.line] || "").replace(/^[\s}]+|[\s;{]+$/g, "") : "";
  }

  show(place, isLit) {
    if (place && place.file !== this.file) this.fill(place.file);
    this.table.querySelectorAll(".current").forEach(row => (row.className = ""));
    this.name.textContent = place ? `${this.sources[place.file].name}:${place.line}` : "The line is not known.";
    const row = place && this.rows.get(place.line);
    if (!row) return;
    if (isLit) row.className = "current";
    const box = this.table.parentElement;
    const below = row.offsetTop - box.scrollTop;
    const isInView = below > 0 && below + 2 * row.offsetHeight < box.clientHeight;
    if (!isInView) box.scrollTop = row.offsetTop - (box.clientHeight - row.offsetHeight) / 2;
  }

  fill(file) {
    Object.assign(this, { file, rows: new Map() });
    this.table.replaceChildren();
    const add = texts => {
      const row = this.table.insertRow();
      texts.forEach(text => (row.insertCell().textContent = text));
      return row;
    };
    for (const [line, text] of Object.entries(this.sources[file].lines)) {
      if (this.rows.size > 0 && !this.rows.has(line - 1)) add(["", "\u2026"]);
      this.rows.set(Number(line), add([line, text]));
    }
  }
}
