//! Reads what each module of a crate defines, imports and mentions.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use proc_macro2::{TokenStream, TokenTree};
use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::{Attribute, Expr, Item, Lit, Meta, Token, UseTree, Visibility};

/// A module's place in its crate's list.
pub type Id = usize;
pub const ROOT: Id = 0;

#[derive(Default)]
pub struct Module {
    pub file: PathBuf,
    pub parent: Option<Id>,
    pub children: BTreeMap<String, Id>,
    pub items: BTreeSet<String>,
    /// Those inside functions too.
    pub uses: Vec<Use>,
    /// The paths in its code, as they are written.
    pub mentions: BTreeSet<Vec<String>>,
}

pub struct Use {
    pub path: Vec<String>,
    /// `None` for a glob.
    pub name: Option<String>,
    pub is_reexport: bool,
}

/// The modules of the crate whose `lib.rs` or `main.rs` is `root`.
pub fn read(root: &Path) -> Result<Vec<Module>> {
    let mut modules = vec![Module { file: root.into(), ..Module::default() }];
    let folder = root.with_file_name("");
    Reader { modules: &mut modules, id: ROOT, folder, outcome: Ok(()) }.read(&parse(root)?)?;
    Ok(modules)
}

fn parse(file: &Path) -> Result<Vec<Item>> {
    let parsed = || anyhow::Ok(syn::parse_file(&fs::read_to_string(file)?)?.items);
    parsed().with_context(|| format!("cannot read {}", file.display()))
}

struct Reader<'a> {
    modules: &'a mut Vec<Module>,
    id: Id,
    /// Where the files of its children lie.
    folder: PathBuf,
    /// A visitor cannot return an error.
    outcome: Result<()>,
}

impl Reader<'_> {
    fn module(&mut self) -> &mut Module {
        &mut self.modules[self.id]
    }

    fn read(mut self, items: &[Item]) -> Result<()> {
        items.iter().for_each(|item| self.visit_item(item));
        self.outcome
    }

    fn child(&mut self, item: &syn::ItemMod) -> Result<()> {
        let (name, id) = (item.ident.to_string(), self.modules.len());
        let (own_file, mut folder) = (self.module().file.clone(), self.folder.join(&name));
        let parsed;
        let (file, items) = if let Some((_, items)) = &item.content {
            (own_file, items)
        } else {
            let mut file = folder.with_extension("rs");
            if let Some(path) = path_attribute(&item.attrs) {
                file = own_file.with_file_name(path);
                folder = file.with_file_name("");
            } else if !file.exists() {
                file = folder.join("mod.rs");
            }
            parsed = parse(&file)?;
            (file, &parsed)
        };
        self.module().children.insert(name, id);
        self.modules.push(Module { file, parent: Some(self.id), ..Module::default() });
        Reader { modules: self.modules, id, folder, outcome: Ok(()) }.read(items)
    }

    /// An included file counts as a part of the one that includes it.
    fn include(&mut self, call: &syn::Macro) -> Result<()> {
        if let Ok(name) = call.parse_body::<syn::LitStr>() {
            let file = self.module().file.with_file_name(name.value());
            parse(&file)?.iter().for_each(|item| self.visit_item(item));
        }
        Ok(())
    }

    fn add_uses(&mut self, tree: &UseTree, prefix: &[String], is_reexport: bool) {
        let joined = |last: &syn::Ident| match last == "self" && !prefix.is_empty() {
            true => prefix.to_vec(),
            false => [prefix, &[last.to_string()]].concat(),
        };
        let (path, name) = match tree {
            UseTree::Path(step) => {
                return self.add_uses(&step.tree, &joined(&step.ident), is_reexport);
            }
            UseTree::Group(group) => {
                return group
                    .items
                    .iter()
                    .for_each(|tree| self.add_uses(tree, prefix, is_reexport));
            }
            UseTree::Name(leaf) => (joined(&leaf.ident), joined(&leaf.ident).pop()),
            UseTree::Rename(leaf) => (joined(&leaf.ident), Some(leaf.rename.to_string())),
            UseTree::Glob(_) => (prefix.to_vec(), None),
        };
        self.module().uses.push(Use { path, name, is_reexport });
    }

    /// A macro's input has no grammar, so each `a::b::c` in it is taken for a path.
    fn scan(&mut self, tokens: TokenStream) {
        let (mut paths, mut between) = (Vec::<Vec<String>>::new(), String::new());
        for token in tokens {
            match token {
                TokenTree::Punct(mark) => {
                    between.push(mark.as_char());
                    continue;
                }
                TokenTree::Ident(word) => match (between.as_str(), paths.last_mut()) {
                    ("::", Some(path)) if !path.is_empty() => path.push(word.to_string()),
                    (".", _) => paths.push(Vec::new()),
                    _ => paths.push(vec![word.to_string()]),
                },
                TokenTree::Group(group) => {
                    self.scan(group.stream());
                    paths.push(Vec::new());
                }
                TokenTree::Literal(_) => {}
            }
            between.clear();
        }
        self.module().mentions.extend(paths.into_iter().filter(|path| !path.is_empty()));
    }
}

macro_rules! visit_unless_test {
    ($($visit:ident: $node:ident,)*) => {$(
        fn $visit(&mut self, node: &syn::$node) {
            if !is_for_tests(&node.attrs) {
                visit::$visit(self, node);
            }
        }
    )*};
}

impl Visit<'_> for Reader<'_> {
    fn visit_item(&mut self, item: &Item) {
        let (attributes, name) = attributes_and_name(item);
        if is_for_tests(attributes) || self.outcome.is_err() {
            return;
        }
        self.module().items.extend(name.map(ToString::to_string));
        let outcome = match item {
            Item::Mod(child) => self.child(child),
            Item::Macro(call) if call.mac.path.is_ident("include") => self.include(&call.mac),
            Item::Use(import) => {
                return self.add_uses(
                    &import.tree,
                    &[],
                    !matches!(import.vis, Visibility::Inherited),
                );
            }
            _ => return visit::visit_item(self, item),
        };
        if outcome.is_err() {
            self.outcome = outcome;
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.leading_colon.is_none() {
            let words = path.segments.iter().map(|segment| segment.ident.to_string());
            self.module().mentions.insert(words.collect());
        }
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.visit_path(&call.path);
        self.scan(call.tokens.clone());
    }

    fn visit_attribute(&mut self, _: &Attribute) {}

    visit_unless_test! {
        visit_impl_item_fn: ImplItemFn,
        visit_impl_item_const: ImplItemConst,
        visit_trait_item_fn: TraitItemFn,
        visit_field: Field,
        visit_field_value: FieldValue,
        visit_variant: Variant,
        visit_arm: Arm,
        visit_local: Local,
        visit_stmt_macro: StmtMacro,
        visit_expr_block: ExprBlock,
        visit_expr_call: ExprCall,
        visit_expr_if: ExprIf,
    }
}

fn attributes_and_name(item: &Item) -> (&[Attribute], Option<&syn::Ident>) {
    match item {
        Item::Const(it) => (&it.attrs, Some(&it.ident)),
        Item::Enum(it) => (&it.attrs, Some(&it.ident)),
        Item::Fn(it) => (&it.attrs, Some(&it.sig.ident)),
        Item::Macro(it) => (&it.attrs, it.ident.as_ref()),
        Item::Static(it) => (&it.attrs, Some(&it.ident)),
        Item::Struct(it) => (&it.attrs, Some(&it.ident)),
        Item::Trait(it) => (&it.attrs, Some(&it.ident)),
        Item::Type(it) => (&it.attrs, Some(&it.ident)),
        Item::Union(it) => (&it.attrs, Some(&it.ident)),
        Item::ForeignMod(it) => (&it.attrs, None),
        Item::Impl(it) => (&it.attrs, None),
        Item::Mod(it) => (&it.attrs, None),
        Item::Use(it) => (&it.attrs, None),
        _ => (&[], None),
    }
}

fn is_for_tests(attributes: &[Attribute]) -> bool {
    fn needs_test(condition: &Meta) -> bool {
        match condition {
            Meta::List(list) if list.path.is_ident("all") => list
                .parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated)
                .is_ok_and(|all| all.iter().any(needs_test)),
            _ => condition.path().is_ident("test"),
        }
    }
    (attributes.iter().filter(|attribute| attribute.path().is_ident("cfg")))
        .any(|attribute| attribute.parse_args().is_ok_and(|condition| needs_test(&condition)))
}

fn path_attribute(attributes: &[Attribute]) -> Option<String> {
    let attribute = attributes.iter().find(|attribute| attribute.path().is_ident("path"))?;
    match &attribute.meta.require_name_value().ok()?.value {
        Expr::Lit(syn::ExprLit { lit: Lit::Str(path), .. }) => Some(path.value()),
        _ => None,
    }
}
