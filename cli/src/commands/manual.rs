//! `vkpin completions` and `vkpin man`, both drawn from the command line's own definition.

use std::io::{self, Write};

use clap::Command;
use clap_mangen::roff::{Roff, roman};

use crate::error::{Exit, Result, SUCCESS};
use crate::output::print;

/// Print a shell's completion script
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vkpin completions bash > ~/.local/share/bash-completion/completions/vkpin
  vkpin completions fish > ~/.config/fish/completions/vkpin.fish")]
pub struct Completions {
    shell: clap_complete::Shell,
}

impl Completions {
    pub fn run(self, mut vkpin: Command) -> Result<Exit> {
        // Through memory, since the generator panics on a closed pipe.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut vkpin, "vkpin", &mut script);
        print(|out| Ok(out.write_all(&script)?))?;
        Ok(SUCCESS)
    }
}

/// Print the manual page
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vkpin man | man -l -
  vkpin man > ~/.local/share/man/man1/vkpin.1")]
pub struct Man {}

impl Man {
    /// One page, with a section for each command.
    pub fn run(self, vkpin: Command) -> Result<Exit> {
        let mut vkpin = vkpin.disable_help_subcommand(true);
        vkpin.build();
        print(|out| {
            let page = clap_mangen::Man::new(vkpin.clone());
            page.render_title(out)?;
            page.render_name_section(out)?;
            page.render_synopsis_section(out)?;
            out.write_all(b".SH DESCRIPTION\n")?;
            write_examples(out, &vkpin)?;
            Ok(vkpin.get_subcommands().try_for_each(|command| write_command(out, command))?)
        })?;
        Ok(SUCCESS)
    }
}

fn write_command(out: &mut impl Write, command: &Command) -> io::Result<()> {
    let (page, mut sections) = (clap_mangen::Man::new(command.clone()), Vec::new());
    page.render_synopsis_section(&mut sections)?;
    page.render_description_section(&mut sections)?;
    page.render_options_section(&mut sections)?;
    writeln!(out, ".SH \"VKPIN {}\"", command.get_name().to_uppercase())?;
    for line in String::from_utf8_lossy(&sections).lines() {
        writeln!(out, "{}", if line.starts_with(".SH") { ".PP" } else { line })?;
    }
    write_examples(out, command)
}

fn write_examples(out: &mut impl Write, command: &Command) -> io::Result<()> {
    let examples = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    Roff::new()
        .control("PP", [])
        .control("nf", [])
        .text([roman(examples)])
        .control("fi", [])
        .to_writer(out)
}
