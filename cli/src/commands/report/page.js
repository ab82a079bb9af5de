// Fills the page in, and ties the search, the map and the table together.

const LISTED_MISMATCHES = 500;

const map = new AddressMap(objects, head.records, (object) => {
  choose(object);
  table.reveal(object);
});
const table = new ObjectTable(objects, (object) => {
  choose(object);
  map.focus(object);
});

function choose(object) {
  map.chosen = table.chosen = object;
  map.redraw();
  table.draw();
}

// An address finds its owners, also in the 48-bit form of kernel logs. Other text finds names.
function matcher(query) {
  const digits = /^(?:0x([0-9a-f]+)|([0-9a-f]{8,}))$/.exec(query.replace(/[_`]/g, ""));
  const address = digits && BigInt("0x" + (digits[1] ?? digits[2]));
  const forms = digits ? [address, BigInt.asUintN(64, BigInt.asIntN(48, address))] : [];
  if (digits && address >> 48n) forms.pop();
  return (object) =>
    object.name.toLowerCase().includes(query) ||
    object.kind.startsWith(query) ||
    object.status === query ||
    String(object.id) === query ||
    forms.some((form) => object.start <= form && form < object.end);
}

function search() {
  const matches = matcher(byId("search").value.trim().toLowerCase());
  const onlyMismatches = byId("only-mismatches").checked;
  for (const object of objects) {
    object.isFound = (!onlyMismatches || object.status === "mismatch") && matches(object);
  }
  table.refresh();
  map.redraw();
}

function list(id, lines) {
  byId(id).append(...lines.flatMap(([label, value]) => [element("dt", label), element("dd", value)]));
}

function listMismatches({ mismatches, mismatchCount }) {
  const listed = mismatches.slice(0, LISTED_MISMATCHES);
  const part = listed.length < mismatchCount ? `, of which the first ${listed.length} are listed and ${grouped(mismatches.length)} marked` : "";
  byId("mismatch-count").textContent = grouped(mismatchCount) + part;
  byId("mismatches").append(...listed.map(([id, , text]) => {
    const onclick = () => {
      const object = objects.find((object) => object.id === id);
      if (!object) return;
      table.onChoose(object);
      table.reveal(object);
    };
    return Object.assign(element("li", text), { onclick });
  }));
}

const { replay } = head;
document.title = `${head.title}: vkpin report`;
byId("title").textContent = head.title;
byId("verdict").textContent = replay ? replay.verdict + replay.caveat : "not replayed";
byId("verdict").className = replay?.verdict ?? "";
list("facts", head.facts);
list("findings", replay?.findings ?? [["verdict", "none, since this report was made with --no-replay"]]);
byId("mismatch-section").hidden = byId("only-label").hidden = mismatchOf.size === 0;
if (replay) listMismatches(replay);
if (replay?.frame) showFrame(replay.frame);
if (replay?.timeline?.shown.length) showTimeline(replay.timeline, replay);
byId("search").oninput = byId("only-mismatches").onchange = search;
search();
map.show(map.whole.x, map.whole.y);
map.draw();
