//! Follows each path in a crate to the file that defines what it names.

use std::collections::{BTreeMap, BTreeSet};
use std::iter;
use std::path::Path;

use super::modules::{Id, Module, ROOT, Use};

#[derive(Clone, Copy)]
enum Found<'a> {
    Module(Id),
    /// An item of that module.
    Item(Id, &'a str),
    /// Something of another crate.
    Foreign,
}

/// For each file and each other file that it imports from, the names that it takes.
pub fn between_files(modules: &[Module]) -> BTreeMap<(&Path, &Path), BTreeSet<&str>> {
    let mut resolver = Resolver { modules, in_progress: Vec::new() };
    let mut imports = BTreeMap::<_, BTreeSet<_>>::new();
    for (id, module) in modules.iter().enumerate() {
        let mut add = |home: Id, name| {
            if modules[home].file != module.file {
                imports.entry((&*module.file, &*modules[home].file)).or_default().insert(name);
            }
        };
        for import in &module.uses {
            let (home, name) = match resolver.follow(id, &import.path) {
                Found::Item(home, name) => (home, name),
                // A glob may bring a trait, which no path needs to name.
                Found::Module(home) if import.name.is_none() && !modules[home].items.is_empty() => {
                    (home, "*")
                }
                // What is taken through a module's name shows in the paths that begin with it.
                _ => continue,
            };
            let is_from_below = ancestors(modules, home).any(|it| modules[it].file == module.file);
            if !(import.is_reexport && is_from_below) {
                add(home, name);
            }
        }
        for path in &module.mentions {
            if let Found::Item(home, name) = resolver.follow(id, path) {
                add(home, name);
            }
        }
    }
    imports
}

/// Begins with `id` itself.
fn ancestors(modules: &[Module], id: Id) -> impl Iterator<Item = Id> {
    iter::successors(Some(id), |&it| modules[it].parent)
}

struct Resolver<'a> {
    modules: &'a [Module],
    /// Globs may lead back to the module that is being searched.
    in_progress: Vec<(Id, &'a str)>,
}

impl<'a> Resolver<'a> {
    fn follow(&mut self, from: Id, path: &'a [String]) -> Found<'a> {
        let mut found = Found::Module(from);
        for (index, name) in path.iter().enumerate() {
            let Found::Module(id) = found else { break };
            found = match name.as_str() {
                "crate" => Found::Module(ROOT),
                "self" => found,
                "super" => self.modules[id].parent.map_or(Found::Foreign, Found::Module),
                name => match self.look_up(id, name, index + 1 == path.len()) {
                    Some(found) => found,
                    None if index == 0 => Found::Foreign,
                    // A macro must have defined it.
                    None => Found::Item(id, name),
                },
            };
        }
        found
    }

    /// A module and a function may share a name, and only a path's last word can mean the function.
    fn look_up(&mut self, id: Id, name: &'a str, is_last: bool) -> Option<Found<'a>> {
        let child = self.modules[id].children.get(name).copied().map(Found::Module);
        if child.is_some() && !is_last || self.in_progress.contains(&(id, name)) {
            return child;
        }
        self.in_progress.push((id, name));
        let found =
            self.named(id, name, is_last).or(child).or_else(|| self.globbed(id, name, is_last));
        self.in_progress.pop();
        found
    }

    fn named(&mut self, id: Id, name: &'a str, is_last: bool) -> Option<Found<'a>> {
        let module = &self.modules[id];
        let item = module.items.contains(name).then_some(Found::Item(id, name));
        let import = module.uses.iter().find(|import| import.name.as_deref() == Some(name));
        match import {
            Some(import) if item.is_none() || !is_last => match self.follow(id, &import.path) {
                Found::Foreign => item.or(Some(Found::Foreign)),
                found => Some(found),
            },
            _ => item,
        }
    }

    fn globbed(&mut self, id: Id, name: &'a str, is_last: bool) -> Option<Found<'a>> {
        let mut globs = self.modules[id].uses.iter().filter(|import| import.name.is_none());
        globs.find_map(|glob| match self.follow(id, &glob.path) {
            Found::Module(source) if !self.hides(source, name, id) => {
                self.look_up(source, name, is_last)
            }
            _ => None,
        })
    }

    /// A private `use` is seen only inside its module.
    fn hides(&self, source: Id, name: &str, from: Id) -> bool {
        let is_private = |import: &Use| !import.is_reexport && import.name.as_deref() == Some(name);
        self.modules[source].uses.iter().any(is_private)
            && !ancestors(self.modules, from).any(|it| it == source)
    }
}
