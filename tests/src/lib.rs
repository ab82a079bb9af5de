//! End-to-end tests through the real loader and real drivers.
