//! `vkpin resolve`.

mod answer;
mod pasted;

use std::io::{self, IsTerminal, Read, Write};

use answer::{Answer, BEFORE};
use pasted::Pasted;
use vkpin_state::{AddressedObject, JUST_BEYOND, Life};

use crate::error::{Error, Exit, Result, SUCCESS};
use crate::input::Input;
use crate::objects;
use crate::output::{Tone, json_line, print, say};
use crate::text::{counted, plain};

/// The most owners to print. An address that is reused each frame has very many.
const LISTED_OWNERS: usize = 20;

/// Tell which buffers or structures owned a GPU fault address
///
/// Addresses are hexadecimal, in either case, with or without 0x, underscores or WinDbg's backtick.
/// The 48-bit form that kernel logs print finds a sign-extended address too. A fault line of
/// amdgpu's stands for a whole page, whether it gives that by its address or by its number.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vkpin resolve game.vkpin 0x0000800100203000
  vkpin resolve game.vkpin ffff8001_00203000 --at 5120
  dmesg | grep -E 'at (address|page)' | vkpin resolve game.vkpin")]
pub struct Resolve {
    #[command(flatten)]
    input: Input,
    /// The addresses. With none, or with -, they are picked out of standard input
    #[arg(value_name = "ADDRESS")]
    addresses: Vec<String>,
    /// Judge by the moment just after this call, and not by the end of the trace
    #[arg(long, value_name = "CALL")]
    at: Option<u64>,
    /// Print a line of JSON for each address
    #[arg(long)]
    json: bool,
}

impl Resolve {
    pub fn run(self) -> Result<Exit> {
        let trace = self.input.open()?;
        self.input.warn_if_partial(&trace);
        let last = trace.summary().records.saturating_sub(1);
        if let Some(call) = self.at.filter(|&call| call > last) {
            return Err(Error::usage(format!(
                "there is no call {call}; the trace's last is {last}"
            )));
        }
        let pasted = self.pasted()?;
        let mut answers: Vec<_> = pasted
            .iter()
            .map(|it| Answer::new(it.text.clone(), it.value, it.size, self.at))
            .collect();
        let mut sorted: Vec<_> = answers.iter_mut().collect();
        sorted.sort_by_key(|answer| answer.key());
        objects::stream(&self.input, &trace, |batch| {
            batch.iter().for_each(|object| offer(&mut sorted, object));
            Ok(())
        })?;
        answers.iter_mut().for_each(Answer::finish);

        for (pasted, _) in pasted
            .iter()
            .zip(&answers)
            .filter(|(it, answer)| it.is_ambiguous() && answer.owners.is_empty())
        {
            let decimal = pasted.text.parse::<u64>().unwrap_or_default();
            say(format_args!(
                "{} was read as hexadecimal; if it is decimal, give {decimal:#x}",
                pasted.text
            ));
        }
        print(|out| {
            answers.iter().try_for_each(|answer| match self.json {
                true => json_line(out, answer),
                false => Ok(write(out, answer)?),
            })
        })?;
        Ok(SUCCESS)
    }

    fn pasted(&self) -> Result<Vec<Pasted>> {
        if self.addresses.is_empty() {
            return from_standard_input();
        }
        let mut all = Vec::new();
        for argument in &self.addresses {
            match Pasted::parse(argument) {
                _ if argument == "-" => all.extend(from_standard_input()?),
                Ok(pasted) => all.push(pasted),
                Err(problem) => {
                    let found = pasted::in_line(argument).ok().filter(|found| !found.is_empty());
                    all.extend(found.ok_or(Error::usage(problem))?);
                }
            }
        }
        Ok(all)
    }
}

fn from_standard_input() -> Result<Vec<Pasted>> {
    if io::stdin().is_terminal() {
        say("paste addresses or a kernel log, then press Ctrl-D");
    }
    let mut bytes = Vec::new();
    let read = io::stdin().read_to_end(&mut bytes);
    read.map_err(|error| {
        Error::usage(format!(
            "cannot read standard input: {error}; give the addresses as arguments"
        ))
    })?;
    let (mut all, mut lines_without) = (Vec::new(), Vec::new());
    for (number, line) in (1..).zip(pasted::decode(&bytes).lines()) {
        let found = pasted::in_line(line)
            .map_err(|problem| Error::usage(format!("line {number}: {problem}")))?;
        if found.is_empty() && line.contains(char::is_alphanumeric) {
            lines_without.push(number);
        }
        all.extend(found);
    }
    match lines_without[..] {
        _ if all.is_empty() => {
            return Err(Error::usage(
                "there is no address on standard input; give some, such as 0x7f00a000",
            ));
        }
        [] => {}
        [line] => say(format_args!("found no address on line {line}")),
        [line, ref rest @ ..] => {
            say(format_args!("found no address on line {line}, nor on {} more", rest.len()))
        }
    }
    Ok(all)
}

/// Shows `object` to each of the answers, sorted by their keys, that it lies near.
fn offer(answers: &mut [&mut Answer], object: &AddressedObject) {
    let start = object.address.without_sign_extension();
    let end = start.saturating_add(object.size).saturating_add(JUST_BEYOND);
    let first = answers.partition_point(|answer| answer.key() < start.saturating_sub(BEFORE));
    for answer in answers[first..].iter_mut().take_while(|answer| answer.key() < end) {
        answer.consider(object);
    }
}

fn write(out: &mut impl Write, answer: &Answer) -> io::Result<()> {
    let moment = answer.at.map_or("the end of the trace".into(), |call| format!("call {call}"));
    let count = |state| answer.owners.iter().filter(|owner| owner.state == state).count() as u64;
    let headline = match count(Life::Live) {
        0 if count(Life::Freed) > 0 => Tone::Bad.paint(format_args!("had been freed by {moment}")),
        0 if answer.owners.is_empty() => {
            Tone::Warning.paint("never had an owner whose address the program took")
        }
        0 => Tone::Warning.paint(format_args!("had no owner yet at {moment}")),
        live => Tone::Good.paint(format_args!("had {} at {moment}", counted(live, "live owner"))),
    };
    let page = if answer.size > 1 { "the page at " } else { "" };
    writeln!(out, "{page}{} {headline}", Tone::Strong.paint(answer.address))?;

    // The live ones, then those nearest in time.
    let now = answer.at.unwrap_or(u64::MAX);
    let mut owners: Vec<_> = answer.owners.iter().collect();
    owners.sort_by_key(|it| {
        (
            it.state as u8,
            it.object.ended().filter(|_| it.state == Life::Freed).map(|call| now - call),
        )
    });
    let listed = match (answer.at, count(Life::Live) as usize) {
        (Some(_), live @ 1..) => live.min(LISTED_OWNERS),
        _ => owners.len().min(LISTED_OWNERS),
    };
    for owner in &owners[..listed] {
        let relation = match owner.object.address.without_sign_extension().checked_sub(answer.key())
        {
            Some(later @ 1..) => format!("{} into the page starts", counted(later, "byte")),
            _ => format!("offset {0} ({0:#x}) in", owner.offset),
        };
        write_object(out, &relation, &owner.object)?;
    }
    if owners.len() > listed {
        writeln!(
            out,
            "  and {} more at some time; --at picks a moment, and --json lists them all",
            owners.len() - listed
        )?;
    }
    for (neighbour, side) in
        [(&answer.beyond, "beyond the end of"), (&answer.before, "before the start of")]
    {
        if let Some(neighbour) = neighbour {
            let distance = if neighbour.distance == 0 {
                "just".into()
            } else {
                counted(neighbour.distance, "byte")
            };
            write_object(out, &format!("{distance} {side}"), &neighbour.object)?;
        }
    }
    Ok(())
}

fn write_object(out: &mut impl Write, relation: &str, object: &AddressedObject) -> io::Result<()> {
    let end = match (object.memory_freed, object.destroyed) {
        (Some(call), _) => format!("its memory freed at call {call}"),
        (None, Some(call)) => format!("destroyed at call {call}"),
        (None, None) => "never destroyed".into(),
    };
    let size = counted(object.size, "byte");
    writeln!(out, "  {relation} {}", plain(&object.to_string()))?;
    writeln!(out, "    {size} at {}; created at call {}, {end}", object.address, object.created)
}
