//! One crate as rustdoc sees it: its tree of items, and their code as `public-api` prints it.

use std::collections::HashMap;
use std::fs;

use public_api::tokens::Token;
use public_api::{Builder, PublicApi};
use rustdoc_types::{Crate, FORMAT_VERSION, Id, Item, ItemEnum, Use};

use crate::Result;
use crate::spelling::Spelling;

pub(crate) struct Library {
    tree: Crate,
    printed: PublicApi,
    spelling: Spelling,
}

impl Library {
    pub(crate) fn read(file: &str) -> Result<Self> {
        let json = fs::read_to_string(file)?;
        check_format(&json)?;
        let mut library = Self {
            tree: serde_json::from_str(&json)?,
            printed: Builder::from_rustdoc_json(file)
                .omit_blanket_impls(true)
                .sorted(false)
                .build()?,
            spelling: Spelling::default(),
        };
        library.spelling = Spelling { exports: library.exports() };
        Ok(library)
    }

    pub(crate) fn root(&self) -> &Item {
        &self.tree.index[&self.tree.root]
    }

    /// `None` for an item of another crate.
    pub(crate) fn item(&self, id: &Id) -> Option<&Item> {
        self.tree.index.get(id).filter(|item| item.crate_id == self.root().crate_id)
    }

    pub(crate) fn items<'a>(&'a self, ids: &'a [Id]) -> impl Iterator<Item = &'a Item> {
        ids.iter().filter_map(|id| self.item(id))
    }

    /// What a `pub use` names, as `crate::Name` for the crate that defines it, or as `crate` alone.
    pub(crate) fn origin(&self, import: &Use) -> String {
        match import.id.and_then(|id| self.tree.paths.get(&id)).map(|it| it.path.as_slice()) {
            Some([home, .., name]) => format!("{home}::{name}"),
            _ => import.source.clone(),
        }
    }

    /// The item's code, such as `impl<R: BufRead> Iterator for Reader<R>`.
    pub(crate) fn code(&self, item: &Item) -> Result<String> {
        let tokens = self.printings(item).next().ok_or("public-api has left out an item")?;
        Ok(self.spelling.spell(&tokens))
    }

    /// The item's code without `pub` and its path: what stands before them, and what after.
    pub(crate) fn code_around(&self, item: &Item, name: &str) -> Result<[String; 2]> {
        let split = |tokens: Vec<&Token>| {
            let ends_path = |at: usize| tokens.get(at + 1).is_none_or(|next| next.text() != "::");
            let end = (0..tokens.len()).find(|&at| tokens[at].text() == name && ends_path(at))?;
            let words = tokens[..end].iter().take_while(|token| {
                use Token::{Annotation, Kind, Qualifier, Whitespace};
                matches!(token, Annotation(_) | Kind(_) | Qualifier(_) | Whitespace)
            });
            let words = words.map(|token| token.text()).filter(|word| ![" ", "pub"].contains(word));
            Some([Vec::from_iter(words).join(" "), self.spelling.spell(&tokens[end + 1..])])
        };
        Ok(self.printings(item).find_map(split).ok_or(format!("public-api has left out {name}"))?)
    }

    /// There is one for each path that leads to the item.
    fn printings(&self, item: &Item) -> impl Iterator<Item = Vec<&Token>> {
        let printings = self.printed.items().filter(|printed| printed.id() == item.id);
        printings.map(|printed| printed.tokens().collect())
    }

    /// The name in the crate's root of each item that has one, by `crate::Name`.
    fn exports(&self) -> HashMap<String, String> {
        let ItemEnum::Module(root) = &self.root().inner else { return HashMap::new() };
        let own = |name: &str| (format!("{}::{name}", name_of(self.root())), name.into());
        let export = |item: &Item| match &item.inner {
            ItemEnum::Use(import) if import.id.and_then(|id| self.item(&id)).is_none() => {
                (self.origin(import), import.name.clone())
            }
            _ => own(name_of(item)),
        };
        self.items(&root.items).map(export).collect()
    }
}

pub(crate) fn name_of(item: &Item) -> &str {
    match &item.inner {
        ItemEnum::Use(import) => &import.name,
        _ => item.name.as_deref().unwrap_or_default(),
    }
}

/// This comes before parsing, which would fail obscurely on another format, or misread it.
fn check_format(json: &str) -> Result {
    let (_, rest) = json.rsplit_once(r#""format_version":"#).ok_or("this is not rustdoc's JSON")?;
    let version: String = rest.chars().take_while(char::is_ascii_digit).collect();
    if version == FORMAT_VERSION.to_string() {
        return Ok(());
    }
    Err(format!(
        "this Rust writes format {version} of rustdoc's JSON, and xtask reads {FORMAT_VERSION}; \
         use the Rust of .github/workflows/ci.yml, or the public-api and rustdoc-types for yours"
    )
    .into())
}
