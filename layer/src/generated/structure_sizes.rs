/// The size in bytes of the structure with this `sType`.
pub fn structure_size(_s_type: i32) -> Option<usize> {
    None
}
