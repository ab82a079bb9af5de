//! Rust names for Vulkan's.

/// `pCreateInfo` becomes `p_create_info`, as in ash.
pub fn snake_case(name: &str) -> String {
    let (mut snake, mut previous) = (String::new(), 'A');
    for letter in name.chars() {
        if letter.is_uppercase() && !previous.is_uppercase() {
            snake.push('_');
        }
        snake.push(letter.to_ascii_lowercase());
        previous = letter;
    }
    if snake == "type" { "ty".to_owned() } else { snake }
}

/// `vkCreateBuffer` becomes `CreateBuffer`.
pub fn type_name(command: &str) -> &str {
    &command["vk".len()..]
}

/// `vkCreateBuffer` becomes `CREATE_BUFFER`.
pub fn constant_name(command: &str) -> String {
    snake_case(type_name(command)).to_uppercase()
}

/// The method that follows a pointer: `create_info` for `p_create_info`.
pub fn without_pointer_prefix(field: &str) -> &str {
    field.strip_prefix("p_").or(field.strip_prefix("pp_")).unwrap_or(field)
}
