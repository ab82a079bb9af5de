// What a person does with a report, for the steps of a test.

const find = (selector) => [...document.querySelectorAll(selector)];
const texts = (selector) => find(selector).map((node) => node.textContent);
const text = (selector) => texts(selector)[0];
const click = (selector, label = "") => find(selector).find((node) => node.textContent.startsWith(label)).click();

function column(title) {
  const index = texts("#titles button").findIndex((label) => label.startsWith(title));
  return find("#rows .row").map((row) => row.children[index].textContent);
}

function type(query) {
  Object.assign(find("#search")[0], { value: query }).dispatchEvent(new Event("input"));
}

function scrollToEnd() {
  Object.assign(find("#scroller")[0], { scrollTop: 1e9 }).dispatchEvent(new Event("scroll"));
}

function wheel() {
  const { x, y, width, height } = find("#map")[0].getBoundingClientRect();
  find("#map")[0].dispatchEvent(new WheelEvent("wheel", { deltaY: -1, clientX: x + width / 2, clientY: y + height / 2 }));
}

// How many pixels of the map have the colour of this entry of the legend.
function painted(entry) {
  const wanted = getComputedStyle(find(".legend ." + entry)[0], "::before").backgroundColor.match(/\d+/g);
  const canvas = find("#map")[0];
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  let count = 0;
  for (let at = 0; at < data.length; at += 4) count += wanted.every((value, index) => Math.abs(value - data[at + index]) < 16);
  return count;
}

// Leaves only the findings in the page.
function visit(steps) {
  try {
    document.body.textContent = JSON.stringify(steps());
  } catch (error) {
    document.body.textContent = error.stack;
  }
}
