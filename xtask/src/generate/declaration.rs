//! One C declaration of the registry: a structure's member or a command's parameter.

use vk_parse::{CommandParam, TypeMemberDefinition};

#[derive(Clone, Debug, Default)]
pub struct Declaration {
    pub name: String,
    pub type_name: String,
    pub is_const: bool,
    pub pointers: usize,
    /// Array bounds: numbers or names of constants.
    pub bounds: Vec<String>,
    pub is_bitfield: bool,
    /// A C expression for the length of each level of pointer.
    pub lengths: Vec<String>,
    /// Whether each level of pointer, and then the value, may be null.
    pub optional: Vec<bool>,
    /// The registry says that only prose tells when this is valid.
    pub no_auto_validity: bool,
    pub stride: Option<String>,
    pub object_type: Option<String>,
    pub selector: Option<String>,
    pub selection: Option<String>,
    pub structure_type: Option<String>,
}

impl Declaration {
    pub fn member(member: &TypeMemberDefinition) -> Self {
        Self {
            lengths: list(member.altlen.as_ref().or(member.len.as_ref())),
            optional: booleans(member.optional.as_ref()),
            no_auto_validity: member.noautovalidity.is_some(),
            object_type: member.objecttype.clone(),
            selector: member.selector.clone(),
            selection: member.selection.clone(),
            structure_type: member.values.clone(),
            ..Self::parse(&member.code)
        }
    }

    pub fn parameter(parameter: &CommandParam) -> Self {
        Self {
            lengths: list(parameter.altlen.as_ref().or(parameter.len.as_ref())),
            optional: booleans(parameter.optional.as_ref()),
            no_auto_validity: parameter.noautovalidity.is_some(),
            object_type: parameter.objecttype.clone(),
            stride: parameter.stride.clone(),
            ..Self::parse(&parameter.definition.code)
        }
    }

    fn parse(code: &str) -> Self {
        let (head, bounds) = code.split_once('[').unwrap_or((code, ""));
        let mut words = head
            .split(|c: char| !(c.is_alphanumeric() || c == '_'))
            .filter(|word| !["", "const", "struct"].contains(word));
        Self {
            type_name: words.next().unwrap_or_default().to_owned(),
            name: words.next().unwrap_or_default().to_owned(),
            is_const: head.trim_start().starts_with("const"),
            pointers: head.matches('*').count(),
            bounds: (bounds.split(['[', ']']).map(str::trim))
                .filter(|bound| !bound.is_empty())
                .map(str::to_owned)
                .collect(),
            is_bitfield: head.contains(':'),
            ..Self::default()
        }
    }

    pub fn is_optional(&self, level: usize) -> bool {
        self.optional.get(level) == Some(&true)
    }
}

pub fn list(text: Option<&String>) -> Vec<String> {
    text.map(|text| text.split(',').map(str::to_owned).collect()).unwrap_or_default()
}

fn booleans(text: Option<&String>) -> Vec<bool> {
    list(text).iter().map(|word| word == "true").collect()
}
