//! The vkpin trace format: container, records and their codec.
