//! `vkpin extract`.

use vkpin_tests::{Cmd, Depth, Driver, Json, Test};

use crate::captured;

fn extract(test: &Test, object: &str, options: &str) -> Cmd {
    test.cmd(&format!("vkpin extract t.vkpin -o out {options} --object")).arg(object)
}

fn words(test: &Test) -> Vec<u32> {
    test.read("out").as_chunks().0.iter().map(|&word| u32::from_le_bytes(word)).collect()
}

/// Its width, its height and its pixels.
fn picture(file: Vec<u8>) -> (u32, u32, Vec<u8>) {
    let mut reader = png::Decoder::new(std::io::Cursor::new(file)).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let info = reader.next_frame(&mut pixels).unwrap();
    (info.width, info.height, pixels)
}

#[test]
fn a_buffer_is_written_as_it_is_after_the_submission() {
    for options in ["--bound", "--gated"] {
        let test = captured(Driver::Discrete, &format!("unseen chain {options}"));
        extract(&test, "link 3", "--submission 2").ok().says("after submission 2");
        assert_eq!(words(&test), [0; 1024]);
        extract(&test, "link 2", "--submission 2").ok();
        let step = |number: u32, _| number.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        let inputs = words(&test);
        let answers =
            (0..1024).map(|at| (0..3).fold(inputs[at % 64], step).wrapping_add(at as u32));
        let answers = Vec::from_iter(answers);
        extract(&test, "link 3", "").ok().says("after submission 8");
        assert_eq!(words(&test), answers);

        // It is what this driver computes, also if that is wrong.
        extract(&test, "link 3", "--submission 3").faults("wrong-operand@3").ok();
        assert_eq!(words(&test), Vec::from_iter(answers.iter().map(|it| it.wrapping_add(1))));
    }
}

#[test]
fn each_part_of_each_kind_of_image_is_written_as_png() {
    let test = captured(Driver::Discrete, "unseen images");
    let orange: &[u8] = &[255, 51, 0, 255];
    let cases = [
        ("array", "--level 1 --layer 2", (8, 4), &[1, 128, 0, 255][..]),
        ("array", "--level 1 --layer 2 --submission 1", (8, 4), orange),
        ("array", "--level 2 --layer 2", (4, 2), orange),
        ("volume", "--layer 3", (16, 8), &[2, 128, 0, 255]),
        ("halves", "", (16, 8), orange),
        ("samples", "", (16, 8), orange),
        ("depth", "", (16, 8), &[51]),
        ("depth", "--stencil", (16, 8), &[9]),
        ("successor", "", (16, 8), &[0, 0, 255, 255]),
    ];
    for (name, options, (width, height), pixel) in cases {
        extract(&test, name, options).ok();
        let expected = (width, height, pixel.repeat((width * height) as usize));
        assert_eq!(picture(test.read("out")), expected, "{name} {options}");
    }
    extract(&test, "blocks", "").exits(2).says("use --raw");
    extract(&test, "blocks", "--raw").ok();
    assert_eq!(words(&test), [0xff00_8003; 16]);
    extract(&test, "replaced", "").exits(2).says("its layout is undefined");
    extract(&test, "array", "--level 3").exits(2).says("3 levels and 4 layers");
}

#[test]
fn a_swapchain_s_image_is_its_frame() {
    let test = captured(Driver::Lavapipe25, "meshlets --frames 1");
    test.cmd("vkpin baseline t.vkpin").ok();
    let report = test.replay("--frames frames").faults("drop-draws").different();
    let images = report.list("mismatches").iter().filter(|it| it["object"] == "image");
    let id = images.map(|it| it.number("id")).max().unwrap();
    extract(&test, &id.to_string(), "").faults("drop-draws").ok();
    assert!(picture(test.read("out")) == picture(test.read("frames/frame-000001.png")));
}

#[test]
fn a_wrong_request_says_what_is_possible_and_writes_nothing() {
    let test = captured(Driver::Lavapipe25, "unseen chain --read");
    test.write("out", "old");
    extract(&test, "nothing", "").exits(2).says("no object with the id or name \"nothing\"");
    extract(&test, "pool", "").exits(2).says("is no buffer or image");
    extract(&test, "copy", "--submission 3").exits(2).says("exists during submissions 9-9");
    extract(&test, "seed", "--submission 10").exits(2).says("submissions 1-9");
    extract(&test, "seed", "--level 1").exits(2).says("is no image");
    extract(&test, "seed", "").faults("crash=vkQueueSubmit@2").exits(5);
    extract(&test, "seed", "").faults("wrong-buffer-address").exits(4).says("did not run");
    test.cmd("vkpin extract t.vkpin --object seed -o t.vkpin").exits(2).says("is a trace");

    test.capture(Depth::Full, "unseen chain").on(Driver::Radv).ok();
    extract(&test, "seed", "").on(Driver::Radv).exits(4).says("copied nothing");
    test.capture(Depth::Default, "unseen chain").ok();
    extract(&test, "seed", "").exits(2).says("capture with --full");
    assert_eq!(test.read("out"), b"old");
}
