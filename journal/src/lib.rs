//! Gets records from the application's threads into the trace, quickly, and even if the process dies.
//!
//! A [`Recording`] is a trace that this process is writing. Each thread appends to it through a
//! [`RingWriter`] of its own. When the process has ended, [`finish()`] completes the trace.
//!
//! # Rings
//!
//! Next to the trace lies its journal, `TRACE.journal`. It holds a status, two checkpoints, and a ring
//! buffer of 2 MiB for each thread. The rings are mapped into memory, so appending a record is a copy,
//! with no lock and no system call, and the kernel still has the record if the process is killed.
//!
//! A ring has a *head* and a *tail*. Its thread writes an entry at the head and then advances the head,
//! so the entries before the head are always whole. *Draining* moves entries into the trace and advances
//! the tail, which frees their space. A background thread drains all rings whenever one is a quarter
//! full. A thread whose ring is full drains them itself. So does a thread whose record is larger than a
//! quarter of a ring, and it then writes that record straight to the trace. The ring of a thread that
//! has ended goes to the next new thread.
//!
//! # Tickets and the merge order
//!
//! The trace is one sequence, and it must agree with what the threads saw of each other: if the
//! application made one call happen before another, their records must be in that order. Each entry
//! therefore has a *key*, and draining merges the rings by key.
//!
//! Most records draw a *ticket*: they increment a shared counter, and ticket `t` gives the key `2t`.
//! That would make threads that fill different command buffers contend for the counter millions of
//! times. So a `vkCmd*` record ([`Order::InCommandBuffer`]) only reads the last ticket `t`, and gets the
//! key `2t + 1`. This puts it after every record that drew a ticket before it, and before every one that
//! draws later. Entries of one ring keep their order. Equal keys in different rings may merge either
//! way, which matters only if a command buffer moves to another thread. A small table, indexed by a hash
//! of the handle, holds the ring that last recorded into each command buffer, and a thread that does not
//! find its own ring there draws a ticket. A collision in the table only costs a ticket.
//!
//! A drain runs while threads go on appending. It first draws a ticket, and then takes only the entries
//! with smaller keys. Whatever such an entry depends on was in its ring before that ticket was drawn, so
//! the drain sees it too. An entry that has a smaller key but is still being written goes into the next
//! drain. That is harmless: nothing can depend on it yet, since its thread is still inside the layer.
//!
//! # Calls that are recorded before they run
//!
//! A call that creates, waits or queries is recorded after it returns ([`Order::Global`]). Its outputs
//! are known by then, and whatever it waited for has been recorded.
//!
//! A call that destroys, submits or signals is recorded before it runs ([`Order::Unreturned`]), as if
//! it had succeeded. Other threads can see its effect before it returns: one may be given the freed
//! address, or return from a wait for the signal. Their records must come after it.
//!
//! If such a call fails, the layer calls [`RingWriter::retract`], which moves the head back over the
//! entry, and then records the call again with its real result. To keep that possible, a drain leaves the
//! entry of a call that has not returned in its ring, unless a later entry has to be written. In that
//! case, or if the record was too large for the ring, it is too late to retract it, and the layer adds a
//! remark to the trace instead.
//!
//! The same rule holds when the process dies inside such a call: the record is dropped unless another
//! follows it, so that the replay does not die there too. Each ring also notes the command that its
//! thread is in, and the trace's summary names those commands.
//!
//! # Checkpoints
//!
//! The process may die at any point of a drain, so a drain has three steps, in this order:
//!
//! 1. It appends the merged records to the trace, as whole chunks.
//! 2. It writes a *checkpoint* to the journal: the length of the trace, its summary so far, and how much
//!    of each ring is in it. Checkpoints have a checksum and go into two slots by turns, so a torn one
//!    leaves the one before it.
//! 3. It advances the tails. Only now can the entries be overwritten.
//!
//! Whichever checkpoint is the newest whole one, each record is thus either in the part of the trace
//! that it covers, or still in a ring.
//!
//! # Finishing
//!
//! Finishing checks that the checkpoint belongs to the trace, cuts the trace to the checkpoint's length,
//! merges in what is left in the rings, writes the index and the summary, and removes the journal. If
//! it is interrupted, it can be done again. The process does it at exit ([`Recording::finish`]), or
//! leaves it to `vkpin capture`, which knows the exit code. After a crash any later process can do it
//! ([`finish()`]). If the disk is full, the rings are read into memory and their blocks are freed; if
//! that is not enough, the trace ends at the checkpoint and says why.
//!
//! # Moving
//!
//! Several processes may share one [`Output`], and which of them deserves that name shows only when one
//! does *work*: it takes an address or submits commands. So a trace can be moved within its folder, with
//! its journal, at any time and by any process. The recording goes on through the open files, and whoever
//! needs the path again looks for the inode ([`Place::find`]). A move never replaces a file. The journal
//! has a *label*, from which others learn whose it is and whether it has work yet.
//!
//! # Locks
//!
//! | lock | held by | for |
//! |---|---|---|
//! | the journal's file lock | the recording process, or one that finishes the trace | as long as the journal is open. The kernel releases it when the process dies, which is how others know that they may finish the trace |
//! | the trace's file lock ([`Place`]) | whoever moves, replaces or finishes the trace | that long. Nobody waits more than 5 s for it; after that a move is given up, and the rest goes ahead |
//! | the list of open journals | whoever opens or closes a journal | that moment. The file lock does not keep a process out of its own journal, so this list does |
//! | the drain lock | a drain, a retraction, finishing, and a thread that waits for space | their whole length |
//! | the ring list's lock | a thread that takes or returns a ring, and a drain as it copies the list | that moment. It is taken after the drain lock, never before |
//!
//! Appending takes no lock while the ring has space. The application's memory is safe from any use of
//! this crate, but not from another program that rewrites the journal's file while it is mapped.
#![warn(missing_docs)]

mod file;
mod finish;
mod lock;
mod merge;
mod output;
mod place;
mod recording;
mod ring;
mod ring_writer;
#[cfg(test)]
mod tests;
mod work;

pub use file::{LEAST_ROOM, path_of};
pub use finish::{Finish, finish};
pub use output::Output;
pub use place::{Contents, Place};
pub use recording::Recording;
pub use ring_writer::{Order, RingWriter};
