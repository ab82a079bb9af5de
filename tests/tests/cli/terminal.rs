//! Colour, pipes, help and the manual.

use vkpin_tests::{Cmd, Depth, Driver, Test};

use crate::{HOSTILE, captured, shell};

/// `script` gives the command a terminal, and copies what it shows to standard output.
fn on_terminal(test: &Test, line: &str) -> Cmd {
    test.cmd("script --quiet --return /dev/null --command").arg(line).env("TERM", "xterm")
}

#[test]
fn colour_is_for_terminals_that_want_it() {
    const LINE: &str = "vkpin replay t.vkpin";
    let test = captured(Driver::Radv, "addresses plain");
    on_terminal(&test, LINE).ok().says("\x1b[1;32midentical");
    on_terminal(&test, LINE).env("NO_COLOR", "1").ok().says("identical").never_says("\x1b[1");
    on_terminal(&test, LINE).env("TERM", "dumb").ok().never_says("\x1b");
    test.cmd(LINE).ok().never_says("\x1b");
}

#[test]
fn progress_is_shown_on_a_terminal_only() {
    const LINE: &str = "vkpin replay t.vkpin --timeout 1";
    let test = captured(Driver::Radv, "addresses plain");
    let runs = [on_terminal(&test, LINE), test.cmd(LINE)]
        .map(|it| it.faults("hang=vkCreateBuffer").spawn());
    assert_eq!(runs.map(|it| it.wait().exits(5).contains("replaying call")), [true, false]);
}

#[test]
fn a_cut_shows_its_progress() {
    let test = Test::on(Driver::Radv);
    test.capture(Depth::Full, "lasting uploads --count 3").ok();
    let trim = on_terminal(&test, "vkpin trim t.vkpin --submissions 2-3 -o cut.vkpin --timeout 1");
    trim.faults("hang=vkCreateBuffer").run().exits(5).says("cutting: replaying call");
}

#[test]
fn nothing_from_a_trace_can_steer_a_terminal() {
    let test = Test::on(Driver::Radv);
    let address =
        test.capture(Depth::Default, "cases odd-names").arg(HOSTILE).ok().addresses()[0].1;
    assert_eq!(test.addresses()[0]["name"], HOSTILE);
    test.cmd("vkpin capture -o other -- addresses plain").ok();
    let resolve = format!("resolve {address:x}");
    for command in ["info", "addresses", "dump", "replay", "check", "diff other", &resolve] {
        let (command, rest) = command.split_once(' ').unwrap_or((command, ""));
        for format in if command == "dump" { &[""][..] } else { &["", "--json"] } {
            let line = format!("vkpin {command} t.vkpin {rest} {format}");
            let output = test.cmd(&line).faults("wrong-buffer-address").run().says("</script>");
            output.never_says("\x1b").never_says("\u{9b}").never_says("\u{202e}");
        }
    }
}

#[test]
fn a_closed_pipe_ends_quietly_and_keeps_the_verdict() {
    let test = captured(Driver::SwiftShader, "addresses plain");
    let unread = |line: &str| {
        // The reader has gone before vkpin starts.
        shell(&test, &format!("exec > >(:); wait $!; exec vkpin {line}"))
    };
    for line in [
        "dump t.vkpin",
        "addresses t.vkpin",
        "info t.vkpin",
        "resolve t.vkpin 1",
        "check .",
        "man",
        "completions zsh",
    ] {
        assert_eq!(unread(line).ok().stderr, "", "{line}");
    }
    assert_eq!(unread("replay t.vkpin --ignore-opaque --order reverse").exits(1).stderr, "");
    shell(&test, "vkpin dump t.vkpin > /dev/full").exits(5).says("No space left");
}

#[test]
fn each_command_has_examples_a_manual_section_and_completions() {
    let test = Test::on(Driver::Radv);
    let help = test.cmd("vkpin --help").ok().says("Exit codes").stdout;
    let listed = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let commands: Vec<_> = listed
        .filter_map(|line| line.split_whitespace().next())
        .filter(|&it| it != "help")
        .collect();
    assert!(commands.contains(&"capture") && commands.contains(&"doctor"), "{help}");

    let manual = test.cmd("vkpin man").ok().says("\\-\\-allow\\-truncated").stdout;
    let complete = |words: &str| {
        let script = format!(
            "source <(vkpin completions bash); COMP_WORDS=(vkpin {words}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1))
            _vkpin vkpin \"${{COMP_WORDS[-1]}}\" \"${{COMP_WORDS[-2]}}\"; echo \"${{COMPREPLY[@]}}\""
        );
        shell(&test, &script).ok().stdout
    };
    for command in commands {
        let examples = test.cmd("vkpin").args([command, "--help"]).ok().stdout;
        assert!(examples.split_once("Examples:").unwrap().1.contains(&format!("vkpin {command}")));
        assert!(manual.contains(&format!(".SH \"VKPIN {}\"", command.to_uppercase())), "{command}");
    }
    assert_eq!(complete("rep"), "replay report\n");
    assert_eq!(complete("replay --order rev"), "reverse\n");
}
