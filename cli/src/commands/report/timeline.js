// The submissions in order, and the pictures of the first frame that differs.

function showTimeline({ firstBad, run, frames, shown }, { mismatches, mismatchCount }) {
  const lastKnown = mismatches.length < mismatchCount ? mismatches.at(-1)[3] ?? 0 : run;
  const findingsOf = new Map();
  for (const [, , text, submission] of mismatches) {
    findingsOf.set(submission, findingsOf.get(submission) ?? []).get(submission).push(text);
  }
  const groups = new Map();
  for (const [number, call, frame, labels] of shown) {
    const findings = findingsOf.get(number) ?? [];
    const state = number === firstBad ? "first-bad" : findings.length ? "bad" : number > lastKnown ? "unknown" : "good";
    const title = `Submission ${number}, at call ${call}` + (frames ? `, in frame ${frame}` : "");
    const cell = Object.assign(element("button", number, state), { title: [title, ...labels].join("\n") });
    cell.onclick = () => {
      byId("timeline").querySelector(".chosen")?.classList.remove("chosen");
      cell.classList.add("chosen");
      byId("moment").textContent = title + (number === firstBad ? ": the first that goes wrong" : "");
      byId("moment-labels").replaceChildren(...labels.map((label) => element("li", label)));
      byId("moment-findings").replaceChildren(...findings.slice(0, 20).map((text) => element("li", text)));
    };
    if (!groups.has(frame)) groups.set(frame, element("div", "", "frame"));
    groups.get(frame).append(cell);
  }
  for (const [frame, group] of frames ? groups : []) group.prepend(element("small", `frame ${frame}`));
  byId("timeline").append(...groups.values());
  const isPart = shown[0][0] > 1 || shown.at(-1)[0] < run;
  byId("timeline-count").textContent = `${grouped(run)} run` + (isPart ? `, of which ${grouped(shown[0][0])} to ${grouped(shown.at(-1)[0])} are shown` : "");
  byId("timeline-section").hidden = false;
  const marked = byId("timeline").querySelector(".first-bad");
  marked?.click();
  if (marked) byId("timeline").scrollTop = marked.offsetTop - byId("timeline").clientHeight / 2;
}

function showFrame({ number, hasBaseline, expected, replayed, difference }) {
  const figure = (caption, source, excuse) => {
    const picture = source ? Object.assign(element("img", ""), { src: source, alt: caption }) : element("p", excuse, "hint");
    // Each pixel of the frame then takes one of the screen's, at least.
    if (source) picture.onclick = () => byId("pictures").classList.toggle("enlarged");
    const whole = element("figure", "");
    whole.append(element("figcaption", caption), picture);
    return whole;
  };
  const unkept = hasBaseline
    ? `The baseline has no picture of it. On a good driver, run: vkpin baseline TRACE --frame-range ${number}`
    : "A trace has only digests. For a picture, run this on a good driver: vkpin baseline TRACE";
  const amount = difference && `: ${grouped(difference.pixels)} of ${grouped(difference.of)} pixels, by up to ${difference.largest} of 255`;
  byId("frame-number").textContent = number;
  byId("pictures").append(
    figure("Expected", expected, unkept),
    figure("Replayed", replayed, "The driver did not copy it, or its format cannot be shown."),
    figure("Difference" + (amount ?? ""), difference?.picture, "It takes both pictures."),
  );
  byId("frame-section").hidden = false;
}
