//! Short names for types, which do not change when a type moves between private modules.

use std::collections::HashMap;

use public_api::tokens::Token;

#[derive(Default)]
pub(crate) struct Spelling {
    /// The crate's own names for items, by `crate::Name`.
    pub(crate) exports: HashMap<String, String>,
}

impl Spelling {
    pub(crate) fn spell(&self, tokens: &[&Token]) -> String {
        let is_name = |token: &Token| matches!(token, Token::Identifier(_) | Token::Type(_));
        let runs = tokens
            .chunk_by(|a, b| is_name(a) && b.text() == "::" || a.text() == "::" && is_name(b));
        let (mut code, mut follows_name) = (String::new(), false);
        for run in runs {
            // public-api forgets the colon of `Iterator<Item: Copy>`.
            if follows_name && is_name(run[0]) {
                code += ": ";
            }
            let text: String = run.iter().map(|token| token.text()).collect();
            code += &if is_name(run[0]) { self.shorten(&text) } else { text };
            follows_name = is_name(run[run.len() - 1]);
        }
        code
    }

    fn shorten(&self, path: &str) -> String {
        match Vec::from_iter(path.split("::"))[..] {
            [_, module @ ("fmt" | "io"), .., name @ ("Error" | "Result" | "Write")] => {
                format!("{module}::{name}")
            }
            ["alloc" | "core" | "std", .., name] => name.into(),
            [home, .., name] => {
                let full = format!("{home}::{name}");
                self.exports.get(&full).cloned().unwrap_or(full)
            }
            _ => path.into(),
        }
    }
}
