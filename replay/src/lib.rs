//! Re-creates a vkpin trace and gives a verdict.
