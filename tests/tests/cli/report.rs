//! `vkpin report`, in headless Chromium.

use serde_json::{Value, json};
use vkpin_tests::{Depth, Driver, Json, Test};

use crate::{HOSTILE, captured, row};

/// Opens `t.html`, runs `steps` in it with the helpers of `visitor.js`, and returns what they return.
fn visit(test: &Test, steps: &str) -> Value {
    let page = String::from_utf8(test.read("t.html")).unwrap();
    let visitor = include_str!("visitor.js");
    test.write(
        "visit.html",
        format!("{page}<script>{visitor}\nvisit(() => {{ {steps} }});</script>"),
    );
    let chromium = test.cmd("chromium --headless --no-sandbox --disable-gpu --disable-dev-shm-usage --disable-background-networking --window-size=1400,1200 --dump-dom");
    let output = chromium
        .arg("--host-resolver-rules=MAP * ~NOTFOUND")
        .arg(test.path("visit.html"))
        .on(Driver::SwiftShader)
        .ok();
    let findings =
        output.stdout.split_once("<body>").and_then(|(_, rest)| rest.split_once("</body>"));
    let Some(findings) = findings
        .map(|(text, _)| text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&"))
    else {
        output.fail("the page has no body")
    };
    serde_json::from_str(&findings).unwrap_or_else(|_| output.fail("the steps did not finish"))
}

#[test]
fn a_hostile_name_is_text_and_its_mismatch_is_marked() {
    let test = Test::on(Driver::Radv);
    test.capture(Depth::Default, "cases odd-names calm").arg(HOSTILE).ok();
    let steps = "return {
        verdict: text('#verdict'), title: document.title, names: column('Name'), statuses: column('Status'),
        listed: texts('#mismatches li'), isRed: painted('mismatch') > 0, foreign: texts('img, [src], [href]'),
    };";
    test.cmd("vkpin report t.vkpin -o t.html").faults("wrong-buffer-address@2").exits(1);
    let seen = visit(&test, steps);
    let shown = HOSTILE
        .replace('\x1b', "\\u{1b}")
        .replace('\u{9b}', "\\u{9b}")
        .replace('\n', "\\n")
        .replace('\u{202e}', "\\u{202e}");
    assert_eq!(seen["names"], json!(["calm", shown]));
    assert_eq!(seen["statuses"], json!(["", "mismatch"]));
    assert_eq!(
        [seen.text("verdict"), seen.text("title")],
        ["different (1 mismatch)", "t.vkpin: vkpin report"]
    );
    assert!(seen.text("listed.0").contains("<img") && seen["isRed"] == true, "{seen}");
    assert_eq!(seen["foreign"], json!([]));

    test.cmd("vkpin report t.vkpin").ok().says("wrote t.html");
    let seen = visit(&test, steps);
    assert!(
        seen["verdict"] == "identical" && seen["isRed"] == false && seen.list("listed").is_empty(),
        "{seen}"
    );
}

#[test]
fn a_hundred_thousand_objects_can_be_searched_scrolled_sorted_and_zoomed() {
    let test = captured(Driver::Radv, "loads suballocate --count 100000");
    test.cmd("vkpin report t.vkpin --no-replay").env("VK_ICD_FILENAMES", "none").ok();
    let rows = test.cmd("vkpin addresses t.vkpin --json").ok().stdout;
    let last: Value = serde_json::from_str(rows.lines().nth(99_999).unwrap()).unwrap();
    let steps = format!(
        "const seen = {{ count: text('#count'), elements: texts('*').length, ink: painted('buffer'), whole: text('#view') }};
        scrollToEnd();
        seen.lastId = column('Id').at(-1);
        click('#titles button', 'Size');
        click('#titles button', 'Size');
        seen.largest = column('Size')[0];
        type('{}');
        seen.byId = column('Address');
        click('#rows .row');
        seen.focused = text('#view');
        click('#zoom-reset');
        wheel();
        seen.wheeled = text('#view');
        type('no such thing');
        seen.none = text('#count');
        return seen;",
        last["id"]
    );
    let seen = visit(&test, &steps);
    assert_eq!(
        [seen.text("count"), seen.text("none"), seen.text("largest")],
        ["100,000", "0 of 100,000", "16,384"]
    );
    assert!(seen.number("elements") < 500 && seen.number("ink") > 1000, "{seen}");
    assert_eq!(seen.text("lastId"), last["id"].to_string());
    assert_eq!(seen["byId"], json!([last["address"]]));
    assert!(seen["focused"] != seen["whole"] && seen["wheeled"] != seen["whole"], "{seen}");
}

#[test]
fn the_page_is_written_when_the_replay_fails_and_finds_a_fault_address() {
    let test = captured(Driver::Radv, "addresses aliased");
    test.cmd("vkpin report t.vkpin").on(Driver::SwiftShader).exits(4);
    let fault = row(&test.addresses(), "window.1").address("address") << 16 >> 16;
    let seen = visit(
        &test,
        &format!(
            "type('{fault:#x}'); return [text('#verdict'), text('#findings'), column('Name')];"
        ),
    );
    assert!(seen[0] == "error" && seen.text("1").contains("SwiftShader"), "{seen}");
    assert_eq!(seen[2], json!(["owner.1", "twin.1", "window.1"]));
}

#[test]
fn a_frame_that_differs_is_shown_beside_the_expected_one() {
    let test = Test::on(Driver::Lavapipe25);
    test.capture(Depth::Full, "meshlets --frames 3").ok();
    let steps = "return {
        frame: text('#frame-number'), captions: texts('figcaption'), excuses: texts('figure p'),
        pictures: find('#pictures img').map((image) => image.src), marked: texts('#timeline .first-bad'),
    };";
    let report = || test.cmd("vkpin report t.vkpin").faults("drop-draws").exits(1);
    report();
    let seen = visit(&test, steps);
    assert!(
        seen.list("pictures").len() == 1 && seen.text("excuses.0").contains("vkpin baseline"),
        "{seen}"
    );

    test.cmd("vkpin baseline t.vkpin").ok();
    report();
    let seen = visit(&test, steps);
    assert_eq!((seen.text("frame"), &seen["marked"]), ("1", &json!(["1"])));
    assert!(
        seen.text("captions.2").contains("of 230,400 pixels")
            && !seen.text("captions.2").contains(": 0 ")
    );
    test.replay("--frames good").ok();
    test.replay("--frames bad").faults("drop-draws").different();
    for (index, folder) in ["good", "bad"].into_iter().enumerate() {
        let encoded = test.cmd(&format!("base64 -w0 {folder}/frame-000001.png")).ok().stdout;
        assert!(seen["pictures"][index] == format!("data:image/png;base64,{encoded}"), "{folder}");
    }
}

#[test]
fn the_first_bad_submission_is_marked_and_its_labels_are_text() {
    let test = Test::on(Driver::Lavapipe25);
    test.capture(Depth::Full, "unseen chain --bound --length 5 --label").arg(HOSTILE).ok();
    test.cmd("vkpin baseline t.vkpin").ok();
    test.cmd("vkpin report t.vkpin").faults("wrong-operand@3").exits(1);
    let steps = "const seen = { states: find('#timeline button').map((cell) => cell.classList[0]), moment: text('#moment'),
            labels: texts('#moment-labels li'), finding: text('#moment-findings li'), foreign: texts('img, [src], [href]') };
        click('#timeline button', '2');
        return { ...seen, clicked: texts('#moment-labels li')[1], title: document.title };";
    let seen = visit(&test, steps);
    assert_eq!(seen["states"], json!(["good", "good", "first-bad", "bad", "bad"]));
    assert!(
        seen.text("moment").starts_with("Submission 3") && seen.text("finding").contains("link 3"),
        "{seen}"
    );
    assert!(
        seen.text("labels.0").starts_with("</script><!--<img") && seen["foreign"] == json!([]),
        "{seen}"
    );
    assert_eq!(
        [seen.text("labels.1"), seen.text("clicked"), seen.text("title")],
        ["job 3", "job 2", "t.vkpin: vkpin report"]
    );
}
