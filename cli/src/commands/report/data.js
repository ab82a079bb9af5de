// The trace's objects. Text from a trace is only ever shown through textContent or on the canvas.

const byId = (id) => document.getElementById(id);
const clamp = (value, low, high) => Math.max(low, Math.min(high, value));
const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const grouped = (number) => number.toLocaleString("en-US");
const hexadecimal = (address) => "0x" + address.toString(16);

function element(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text }, className && { className });
}

const parsed = JSON.parse(byId("data").textContent);
const head = parsed.shift();

const mismatchOf = new Map();
for (const [id, , text] of head.replay?.mismatches ?? []) {
  if (!mismatchOf.has(id)) mismatchOf.set(id, text);
}

const objects = parsed.map(([kind, id, name, address, size, memory, offset, created, ended, unpinnable]) => {
  const mismatch = mismatchOf.get(id);
  const start = BigInt(address);
  return {
    kind, id, name: name ?? "", address, size, memory, offset, created, ended,
    start,
    end: start + BigInt(size),
    status: mismatch ? "mismatch" : unpinnable ? "unpinnable" : "",
    remark: mismatch ?? unpinnable ?? "",
    paint: mismatch ? "mismatch" : unpinnable ? "unpinnable" : kind === "buffer" ? "buffer" : "structure",
    // Its place on the map, and whether the search leaves it in.
    low: 0, high: 0, isFound: true,
  };
});

// The index of the first item of a sorted list that is not below `value`.
function lowerBound(list, value) {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (list[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
