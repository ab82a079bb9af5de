//! The stand-in is as awkward as it claims to be, and counts what it claims to.

mod child;
mod coherent;
mod counts;
mod device;
mod non_coherent;
mod round_trip;
