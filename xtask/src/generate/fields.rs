//! Describes C declarations as the codec's `Field`s, gathering the types that they mention.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result, bail};

use super::declaration::Declaration;
use super::policy::{self, Relevance};
use super::registry::{Registry, Type, primitive};

/// A `Field` as Rust source. Structures and enums appear as constants named like their C types.
pub type FieldCode = String;

/// A structure or a command's parameter list, with the offset of each declaration.
pub struct Owner<'a> {
    pub name: &'a str,
    pub declarations: &'a [Declaration],
    pub offsets: Vec<usize>,
    pub kind: OwnerKind,
}

#[derive(Clone, Copy, PartialEq)]
pub enum OwnerKind {
    Command { ends: bool, fetches: bool },
    Structure,
    ReturnedStructure,
}

impl Owner<'_> {
    fn is_command(&self) -> bool {
        matches!(self.kind, OwnerKind::Command { .. })
    }

    fn sibling(&self, name: &str) -> Result<(&Declaration, usize)> {
        (self.declarations.iter().zip(self.offsets.iter().copied()))
            .find(|(declaration, _)| declaration.name == name)
            .with_context(|| format!("{} has no {name}", self.name))
    }

    /// Whether `declaration` is the handle that this command destroys.
    fn ends(&self, declaration: &Declaration, registry: &Registry) -> bool {
        let is_handle = |other: &&Declaration| {
            matches!(
                registry.types.get(registry.resolve(&other.type_name)),
                Some(Type::Handle { .. })
            )
        };
        matches!(self.kind, OwnerKind::Command { ends: true, .. })
            && self
                .declarations
                .iter()
                .rfind(is_handle)
                .is_some_and(|last| last.name == declaration.name)
    }
}

#[derive(Clone)]
pub struct Describer<'a> {
    registry: &'a Registry,
    pub structures: BTreeMap<String, Vec<FieldCode>>,
    pub enums: BTreeSet<String>,
}

impl<'a> Describer<'a> {
    pub fn new(registry: &'a Registry) -> Self {
        Self { registry, structures: BTreeMap::new(), enums: BTreeSet::new() }
    }

    /// Describes a structure and all that it refers to.
    pub fn require(&mut self, name: &str) -> Result<()> {
        let name = self.registry.resolve(name);
        if !self.structures.contains_key(name) {
            let structure = self.registry.structure(name).context("not a structure")?;
            let kind = match structure.returned_only {
                true => OwnerKind::ReturnedStructure,
                false => OwnerKind::Structure,
            };
            let offsets = self.registry.layout(name)?.offsets;
            let owner = Owner { name, declarations: &structure.members, offsets, kind };
            let fields = self.fields(&owner)?;
            self.structures.insert(name.to_owned(), fields);
        }
        Ok(())
    }

    /// The fields in the order in which a trace stores them: counted arrays after their counts.
    pub fn fields(&mut self, owner: &Owner) -> Result<Vec<FieldCode>> {
        let (mut plain, mut counted) = (Vec::new(), Vec::new());
        for (declaration, &offset) in owner.declarations.iter().zip(&owner.offsets) {
            let is_counted =
                declaration.lengths.first().is_some_and(|len| len != "null-terminated");
            let fields = (self.describe(owner, declaration, offset))
                .with_context(|| format!("{}::{}", owner.name, declaration.name))?;
            if is_counted { &mut counted } else { &mut plain }.extend(fields);
        }
        plain.append(&mut counted);
        Ok(plain)
    }

    fn describe(
        &mut self,
        owner: &Owner,
        it: &Declaration,
        offset: usize,
    ) -> Result<Vec<FieldCode>> {
        if it.name == "pNext" {
            return Ok(vec![format!("field(\"pNext\", {offset}, Number(U8), Chain)")]);
        }
        let is_written = it.pointers > 0 && !it.is_const;
        let is_returned_blob =
            is_written && (it.type_name == "void" || owner.kind == OwnerKind::ReturnedStructure);
        if (it.name == "sType" && it.structure_type.is_some())
            || matches!(self.registry.types.get(&it.type_name), Some(Type::FunctionPointer))
            || is_returned_blob
            || policy::is_omitted(owner.name, &it.name)
        {
            return Ok(Vec::new());
        }
        if let Some(selector) = &it.selector {
            return self.union_arms(owner, it, offset, owner.sibling(selector)?.1);
        }
        let mut code = self.field(owner, it, &it.name, offset)?;
        match policy::relevance(owner.name, &it.name) {
            Some(Relevance::OneOf(sibling, values)) => {
                code += &self.one_of(owner.sibling(sibling)?.1, values.iter().copied())?;
            }
            Some(Relevance::Without(sibling, bit)) => {
                let (at, bit) = (owner.sibling(sibling)?.1, self.registry.value(bit)?);
                code += &format!(".when(Without({at}, {bit}))");
            }
            None => {}
        }
        Ok(vec![code])
    }

    /// A selected union becomes one conditional field for each of its arms.
    fn union_arms(
        &mut self,
        owner: &Owner,
        union: &Declaration,
        offset: usize,
        selector: usize,
    ) -> Result<Vec<FieldCode>> {
        let arms = &self.registry.structure(&union.type_name).context("not a union")?.members;
        let mut fields = Vec::new();
        for arm in arms {
            let selection = arm.selection.as_ref().context("an arm has no selection")?;
            let field = self.field(owner, arm, &format!("{}.{}", union.name, arm.name), offset)?;
            fields.push(field + &self.one_of(selector, selection.split(','))?);
        }
        Ok(fields)
    }

    fn one_of<'v>(&self, selector: usize, names: impl Iterator<Item = &'v str>) -> Result<String> {
        let values: Vec<_> = names.map(|name| self.registry.value(name)).collect::<Result<_>>()?;
        Ok(format!(".when(OneOf({selector}, &{values:?}))"))
    }

    fn field(
        &mut self,
        owner: &Owner,
        it: &Declaration,
        name: &str,
        offset: usize,
    ) -> Result<FieldCode> {
        let plain_union = policy::plain_union(&it.type_name);
        let (type_name, words) = plain_union.unwrap_or((&it.type_name, 1));
        let is_text = type_name == "char" && it.pointers > 0;
        let pointers = it.pointers - usize::from(is_text);
        let is_written = pointers > 0 && !it.is_const;
        let is_output = is_written && owner.is_command();
        let item = match is_text {
            true => "Text".to_owned(),
            false if pointers > 0 && words > 1 => format!("Words({words})"),
            false => self.item(owner, it, type_name, is_output)?,
        };

        let count = self.registry.element_count(it)? * words;
        let length = || match it.lengths.first() {
            Some(expression) => self.length(owner, expression),
            None if type_name == "void" => bail!("a pointer to bytes has no length"),
            None => Ok("Fixed(1)".to_owned()),
        };
        let form = match pointers {
            0 if it.bounds.is_empty() && words == 1 => "Value".to_owned(),
            0 if it.bounds.is_empty() => format!("Inline({count}, Fixed({count}))"),
            // C passes an array parameter as a pointer.
            0 if owner.is_command() => format!("Pointer(Fixed({count}))"),
            0 if type_name == "char" => format!("InlineText({count})"),
            0 if it.lengths.is_empty() => format!("Inline({count}, Fixed({count}))"),
            0 => format!("Inline({count}, {})", length()?),
            1 if is_written && !is_output && !it.no_auto_validity => {
                format!("Space({})", length()?)
            }
            1 => match &it.stride {
                Some(stride) => format!("Strided({}, {})", length()?, owner.sibling(stride)?.1),
                None => format!("Pointer({})", length()?),
            },
            2 => format!("Rows({}, {})", length()?, self.row_length(owner, it)?),
            _ => bail!("too many pointers"),
        };

        let mut code = format!("field({name:?}, {offset}, {item}, {form})");
        let is_unruled = it.no_auto_validity && policy::relevance(owner.name, &it.name).is_none();
        let is_optional = it.is_optional(0) || policy::was_optional(owner.name, &it.name);
        if it.pointers > 0 && (is_optional || is_unruled) {
            code += ".optional()";
        }
        if is_output {
            code += ".output()";
        }
        Ok(code)
    }

    fn item(
        &mut self,
        owner: &Owner,
        it: &Declaration,
        type_name: &str,
        is_output: bool,
    ) -> Result<String> {
        if let Some(object_type) = &it.object_type {
            return Ok(format!("AnyHandle({})", owner.sibling(object_type)?.1));
        }
        let name = self.registry.resolve(type_name);
        if let Some((_, number)) = primitive(name) {
            return Ok(format!("Number({number})"));
        }
        let size = self.registry.layout(name)?.size;
        Ok(match self.registry.types.get(name) {
            Some(Type::Handle { object_type }) => {
                let fetches = matches!(owner.kind, OwnerKind::Command { fetches: true, .. });
                let role = match () {
                    () if owner.kind == OwnerKind::ReturnedStructure => "Fetched",
                    () if is_output && fetches => "Fetched",
                    () if is_output => "Made",
                    () if owner.ends(it, self.registry) => "Ended",
                    () if it.no_auto_validity => "Ignorable",
                    () if policy::is_ignorable_handle(owner.name, &it.name, name) => "Ignorable",
                    () if it.is_optional(it.pointers) => "Nullable",
                    () => "Required",
                };
                format!("Handle({}, {role})", self.registry.value(object_type)?)
            }
            Some(Type::Enum) if !name.contains("FlagBits") => format!("Enum({})", self.names(name)),
            Some(Type::Enum) => format!("Flags({size}, {})", self.names(name)),
            Some(Type::Flags { bits, .. }) => {
                format!("Flags({size}, {})", self.names(bits.as_deref().unwrap_or(name)))
            }
            Some(Type::Structure(structure)) if !structure.is_union => {
                self.require(name)?;
                format!("Structure(&{name})")
            }
            _ => bail!("{name} cannot be described"),
        })
    }

    fn names(&mut self, enum_name: &str) -> String {
        let name = self.registry.resolve(enum_name);
        self.enums.insert(name.to_owned());
        format!("e::{name}")
    }

    fn length(&self, owner: &Owner, expression: &str) -> Result<String> {
        if expression == "2*VK_UUID_SIZE" {
            return Ok("Fixed(32)".to_owned());
        }
        if let Some(bytes) = expression.strip_suffix(" / 4") {
            return Ok(format!("WordsOfBytes({})", owner.sibling(bytes)?.1));
        }
        if let Some(bits) = expression.strip_suffix(" + 31) / 32") {
            return Ok(format!("WordsOfBits({})", owner.sibling(&bits[1..])?.1));
        }
        if let Some((pointer, member)) = expression.split_once("->") {
            let (pointer, at) = owner.sibling(pointer)?;
            return Ok(format!(
                "Behind({at}, {})",
                self.member_offset(&pointer.type_name, member)?
            ));
        }
        let (count, at) = owner.sibling(expression)?;
        Ok(match (count.pointers, self.registry.layout(&count.type_name)?.size) {
            (0, 4) => format!("Count32({at})"),
            (0, 8) => format!("Count64({at})"),
            (1, 4) => format!("Behind({at}, 0)"),
            _ => bail!("odd count {expression}"),
        })
    }

    fn row_length(&self, owner: &Owner, it: &Declaration) -> Result<String> {
        if it.lengths.get(1).is_some_and(|length| length == "1") {
            return Ok("RowLength::One".to_owned());
        }
        // The structure builds: row i has an element for each geometry of pInfos[i].
        let (infos, at) = owner.sibling("pInfos")?;
        let stride = self.registry.layout(&infos.type_name)?.size;
        let member = self.member_offset(&infos.type_name, "geometryCount")?;
        Ok(format!("RowLength::Parallel {{ array: {at}, stride: {stride}, member: {member} }}"))
    }

    fn member_offset(&self, structure: &str, member: &str) -> Result<usize> {
        let members = &self.registry.structure(structure).context("not a structure")?.members;
        let index = members.iter().position(|it| it.name == member).context("no such member")?;
        Ok(self.registry.layout(structure)?.offsets[index])
    }
}
