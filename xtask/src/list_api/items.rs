//! The facts about each item that a user can name, and about its fields and variants.

use rustdoc_types::{Attribute, Enum, Id, Item, ItemEnum, StructKind, VariantKind};

use crate::library::{Library, name_of};
use crate::{Result, impls};

pub(crate) fn list(library: &Library) -> Result<Vec<String>> {
    let mut lister = Lister { library, lines: Vec::new() };
    if let ItemEnum::Module(root) = &library.root().inner {
        lister.children(name_of(library.root()), &root.items)?;
    }
    Ok(lister.lines)
}

struct Lister<'a> {
    library: &'a Library,
    lines: Vec<String>,
}

impl Lister<'_> {
    fn children(&mut self, parent: &str, ids: &[Id]) -> Result {
        self.library.items(ids).try_for_each(|item| self.item(parent, name_of(item), item))
    }

    fn item(&mut self, parent: &str, name: &str, item: &Item) -> Result {
        let path = format!("{parent}::{name}");
        if let ItemEnum::Use(import) = &item.inner {
            if import.is_glob {
                return Err(format!("name each item of `pub use {}::*`", import.source).into());
            }
            match import.id.and_then(|id| self.library.item(&id)) {
                Some(own) => self.item(parent, name, own)?,
                None => self.lines.push(format!("{path}: use {}", self.library.origin(import))),
            }
            return Ok(());
        }

        let mut fact = declaration(self.library, item, name)? + &self.members(item);
        if fact.ends_with("{ .. }") {
            // The dots say it already, and private fields mean the same to a user.
            fact = fact.replace("#[non_exhaustive] ", "");
        }
        self.lines.push(format!("{path}: {fact}"));
        self.children(&path, children_of(item))?;
        if let ItemEnum::Enum(choice) = &item.inner {
            self.discriminants(&path, choice)?;
        }
        self.lines.extend(impls::list(self.library, &path, item)?);
        Ok(())
    }

    /// Names the members that users may have had to spell out, so that a new one changes the fact:
    /// in a match, a struct's literal or a trait's implementation. `{ .. }` leaves room for more.
    fn members(&self, item: &Item) -> String {
        let has_hidden = match &item.inner {
            ItemEnum::Enum(choice) => choice.has_stripped_variants,
            ItemEnum::Struct(it) => match it.kind {
                StructKind::Plain { has_stripped_fields, .. } => has_stripped_fields,
                StructKind::Unit => return ";".into(),
                StructKind::Tuple(_) => return String::new(),
            },
            ItemEnum::Variant(it) => match it.kind {
                VariantKind::Struct { has_stripped_fields, .. } => has_stripped_fields,
                VariantKind::Plain | VariantKind::Tuple(_) => return String::new(),
            },
            ItemEnum::Trait(_) => false,
            _ => return String::new(),
        };
        if has_hidden || is_non_exhaustive(item) {
            return " { .. }".into();
        }
        let members = self.library.items(children_of(item)).filter(|it| !has_default(it));
        let mut names = Vec::from_iter(members.map(name_of));
        names.sort_unstable();
        if names.is_empty() { " {}".into() } else { format!(" {{ {} }}", names.join(", ")) }
    }

    /// An enum without fields can be cast with `as`, which shows the order of its variants.
    fn discriminants(&mut self, path: &str, choice: &Enum) -> Result {
        let (mut lines, mut next) = (Vec::new(), 0_i128);
        for item in self.library.items(&choice.variants) {
            let ItemEnum::Variant(variant) = &item.inner else { continue };
            if variant.kind != VariantKind::Plain || is_non_exhaustive(item) {
                return Ok(());
            }
            let number = variant.discriminant.as_ref().map_or(Ok(next), |it| it.value.parse())?;
            lines.push(format!("{path}: casts {} to {number}", name_of(item)));
            next = number + 1;
        }
        self.lines.extend(lines);
        Ok(())
    }
}

/// The item's code without its name, such as `const fn(u32) -> Self`.
pub(crate) fn declaration(library: &Library, item: &Item, name: &str) -> Result<String> {
    let [before, after] = library.code_around(item, name)?;
    let value_type = after.trim_start_matches(':');
    Ok(match &item.inner {
        ItemEnum::StructField(_) => format!("field{value_type}"),
        ItemEnum::Constant { .. } | ItemEnum::AssocConst { .. } => before + value_type,
        // Its discriminant is a fact apart.
        ItemEnum::Variant(_) if after.starts_with(" = ") => "variant".into(),
        ItemEnum::Variant(_) => format!("{before} variant{after}").trim().into(),
        // A private field is no promise, and neither is its being in a tuple.
        ItemEnum::Struct(_) if after.ends_with("(_)") => before + &after.replace("(_)", " { .. }"),
        _ => before + &after,
    })
}

/// The items whose paths begin with this one's, but for those in `impl` blocks.
fn children_of(item: &Item) -> &[Id] {
    match &item.inner {
        ItemEnum::Module(module) => &module.items,
        ItemEnum::Enum(choice) => &choice.variants,
        ItemEnum::Trait(it) => &it.items,
        ItemEnum::Struct(it) => match &it.kind {
            StructKind::Plain { fields, .. } => fields,
            _ => &[],
        },
        ItemEnum::Variant(it) => match &it.kind {
            VariantKind::Struct { fields, .. } => fields,
            _ => &[],
        },
        _ => &[],
    }
}

fn is_non_exhaustive(item: &Item) -> bool {
    item.attrs.contains(&Attribute::NonExhaustive)
}

/// Whether this is a member of a trait that an implementation may leave out.
fn has_default(item: &Item) -> bool {
    match &item.inner {
        ItemEnum::Function(function) => function.has_body,
        ItemEnum::AssocConst { value, .. } => value.is_some(),
        _ => false,
    }
}
