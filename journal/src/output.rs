//! Shares the one name that the user gave among the traces of several processes.

use std::ffi::OsStr;
use std::io;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

use vkpin_system::file::is_locked_by_another_process;

use crate::file::{Label, path_of};
use crate::place::{Contents, Place, files_beside, open_journal_of_another};

/// The path that the user gave for the trace, such as `out.vkpin`.
#[derive(Clone, Copy)]
pub struct Output<'a>(pub &'a Path);

impl<'a> Output<'a> {
    fn stem_and_extension(self) -> (&'a OsStr, &'a OsStr) {
        (self.0.file_stem().unwrap_or_default(), self.0.extension().unwrap_or("vkpin".as_ref()))
    }

    /// `out.1234.vkpin`, or `out.1234-2.vkpin` if that is taken.
    pub fn path_for_process(self, process: u32) -> PathBuf {
        let (stem, extension) = self.stem_and_extension();
        let candidate = |attempt: u32| {
            let mut name = stem.to_owned();
            name.push(match attempt {
                1 => format!(".{process}."),
                _ => format!(".{process}-{attempt}."),
            });
            name.push(extension);
            self.0.with_file_name(name)
        };
        let is_free = |path: &PathBuf| !path.exists() && !path_of(path).exists();
        (1..u32::MAX).map(candidate).find(is_free).unwrap_or_else(|| candidate(1))
    }

    /// Whether `path` is the output, or one that [`path_for_process`](Self::path_for_process) gives.
    pub fn includes(self, path: &Path) -> bool {
        let (stem, extension) = self.stem_and_extension();
        let name = path.file_name().unwrap_or_default().as_bytes();
        let middle = name.strip_prefix(stem.as_bytes());
        let is_numbered = match middle.and_then(|rest| rest.strip_suffix(extension.as_bytes())) {
            Some([b'.', number @ .., b'.']) => {
                number.iter().all(|&byte| byte.is_ascii_digit() || byte == b'-')
            }
            _ => false,
        };
        path == self.0 || (is_numbered && path.parent() == self.0.parent())
    }

    /// Whether this process began the trace at the output, before an `exec`.
    pub fn is_from_before_exec(self) -> bool {
        let label = open_journal_of_another(self.0).ok().and_then(|journal| Label::read(&journal));
        label.is_some_and(|label| label.is_of_this_process())
    }

    /// Whether some process is recording one of the traces that this [includes](Self::includes).
    pub fn is_being_recorded(self) -> bool {
        files_beside(self.0).filter(|path| self.includes(path)).any(|trace| {
            open_journal_of_another(&trace).is_ok_and(|it| is_locked_by_another_process(&it))
        })
    }

    /// Moves `trace` to the output, if that is free or the trace there `may_move` to its own process's path.
    pub fn give_to(
        self,
        trace: &mut Place,
        may_move: impl FnOnce(&Contents) -> bool,
    ) -> io::Result<()> {
        if trace.path() == self.0 {
            return Ok(());
        }
        let mut holder = Place::at(self.0);
        if !holder.is_taken() {
            return trace.move_to(self.0);
        }
        let Some(contents) = holder.contents().filter(may_move) else { return Ok(()) };
        holder.move_to(&self.path_for_process(contents.process_id))?;
        trace.move_to(self.0).inspect_err(|_| _ = holder.move_to(self.0))
    }
}
