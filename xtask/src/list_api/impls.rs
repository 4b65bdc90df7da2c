//! The facts in the `impl` blocks of a type or a trait: methods, constants and implemented traits.

use rustdoc_types::{GenericParamDefKind, Id, Impl, Item, ItemEnum, Type};

use crate::Result;
use crate::items::declaration;
use crate::library::{Library, name_of};

/// Traits that rustdoc shows, but that stable code cannot name.
const UNSTABLE_TRAITS: [&str; 3] = ["Freeze", "StructuralPartialEq", "UnsafeUnpin"];

pub(crate) fn list(library: &Library, path: &str, owner: &Item) -> Result<Vec<String>> {
    let mut lines = Vec::new();
    for item in library.items(impls_of(owner)) {
        let ItemEnum::Impl(block) = &item.inner else { continue };
        if !is_promise(block) || belongs_elsewhere(library, block, owner) {
            continue;
        }
        let header = library.code(item)?;
        let plain = plain_subject(block, &header, path);
        if block.trait_.is_some() {
            let fact = plain.map_or(header.clone(), |name| format!("implements {name}"));
            lines.push(format!("{path}: {fact}{}", associated_types(library, block)?));
        } else {
            let context = if plain.is_some() { String::new() } else { format!(" in {header}") };
            for member in library.items(&block.items) {
                let name = name_of(member);
                let fact = declaration(library, member, name)?;
                lines.push(format!("{path}::{name}: {fact}{context}"));
            }
        }
    }
    Ok(lines)
}

fn impls_of(item: &Item) -> &[Id] {
    match &item.inner {
        ItemEnum::Struct(it) => &it.impls,
        ItemEnum::Enum(it) => &it.impls,
        ItemEnum::Trait(it) => &it.implementations,
        _ => &[],
    }
}

/// Blanket implementations follow from the others, and no program needs a type to lack a trait.
fn is_promise(block: &Impl) -> bool {
    let name = block.trait_.as_ref().and_then(|it| it.path.rsplit("::").next());
    block.blanket_impl.is_none()
        && !block.is_negative
        && !name.is_some_and(|name| UNSTABLE_TRAITS.contains(&name))
}

/// rustdoc lists `impl From<A> for B` under both types. We keep it under `B`, if that is ours.
fn belongs_elsewhere(library: &Library, block: &Impl, owner: &Item) -> bool {
    let Type::ResolvedPath(implementor) = &block.for_ else { return false };
    implementor.id != owner.id && library.item(&implementor.id).is_some()
}

/// For a block that holds for the whole type at `path` with no conditions, the part of its header
/// that is worth keeping: the trait, if there is one.
fn plain_subject<'a>(block: &Impl, header: &'a str, path: &str) -> Option<&'a str> {
    let mut lifetimes = Vec::new();
    for parameter in &block.generics.params {
        match &parameter.kind {
            GenericParamDefKind::Lifetime { outlives } if outlives.is_empty() => {
                lifetimes.push(parameter.name.as_str());
            }
            _ => return None,
        }
    }
    let generics =
        if lifetimes.is_empty() { String::new() } else { format!("<{}>", lifetimes.join(", ")) };
    let name = path.rsplit("::").next()?;
    let rest = header.strip_prefix(&format!("impl{generics}"))?;
    let subject = rest.strip_suffix(&format!(" {name}{generics}"))?;
    // A plus would be taken for the one between traits that share a line.
    (!subject.contains('+')).then(|| subject.trim_end_matches(" for").trim())
}

/// Such as ` (Err = UnknownName)`. The trait itself fixes the rest of the block.
fn associated_types(library: &Library, block: &Impl) -> Result<String> {
    let mut types = Vec::new();
    for member in library.items(&block.items) {
        if let ItemEnum::AssocType { .. } = member.inner {
            let [_, value] = library.code_around(member, name_of(member))?;
            types.push(format!("{}{value}", name_of(member)));
        }
    }
    types.sort();
    Ok(if types.is_empty() { String::new() } else { format!(" ({})", types.join(", ")) })
}
