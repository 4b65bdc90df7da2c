//! Makes the text of a value plain: without comments, escapes and capitals, and with each `var()`
//! replaced.

use std::rc::Rc;

use cssparser::{ParseError, Parser, Token};

use super::sheet::Declaration;
use crate::svg_input::limits::Steps;

/// How deep brackets and variables may nest. Variables that pass it are taken for a cycle.
const MAX_NESTING: usize = 64;

/// The custom properties that an element declares, the strongest last, and those around it.
pub(super) struct Scope<'a> {
    pub(super) own: Vec<Rc<Declaration<'a>>>,
    pub(super) outer: Option<Rc<Scope<'a>>>,
}

/// One reading of a value, which passes over all doubtful variables but one.
pub(super) struct Substitution<'a, 's> {
    pub(super) steps: &'s Steps,
    pub(super) trusted: Option<&'s Rc<Declaration<'a>>>,
    pub(super) passed: Vec<Rc<Declaration<'a>>>,
}

type Parsed = Result<(), ParseError<()>>;

impl<'a> Substitution<'a, '_> {
    /// Nothing if a variable is missing, and has no fallback.
    pub(super) fn plain(&mut self, text: &str, scope: Option<&Scope<'a>>) -> Option<String> {
        let mut plain = String::new();
        self.copy(&mut Parser::new(text), scope, 0, &mut plain).ok()?;
        Some(plain.trim().to_owned())
    }

    fn copy(
        &mut self,
        input: &mut Parser,
        scope: Option<&Scope<'a>>,
        depth: usize,
        out: &mut String,
    ) -> Parsed {
        loop {
            let start = input.position();
            let Ok(token) = input.next_including_whitespace_and_comments().cloned() else {
                return Ok(());
            };
            let written = input.slice_from(start);
            if !self.steps.take(1 + written.len()) || depth > MAX_NESTING {
                return Err(ParseError::custom(()));
            }
            match token {
                Token::Function(name) if name.eq_ignore_ascii_case("var") => {
                    input
                        .parse_nested_block(|input| self.variable(input, scope, depth + 1, out))?;
                }
                Token::Function(_) | Token::ParenthesisBlock => {
                    *out += &written.to_ascii_lowercase();
                    input.parse_nested_block(|input| self.copy(input, scope, depth + 1, out))?;
                    out.push(')');
                }
                Token::Comment(_) | Token::WhiteSpace(_) => out.push(' '),
                Token::Ident(word) => *out += &word.to_ascii_lowercase(),
                Token::UnquotedUrl(link) => out.extend(["url(", &link, ")"]),
                Token::QuotedString(text) => out.extend(["\"", &text, "\""]),
                _ => *out += &written.to_ascii_lowercase(),
            }
        }
    }

    fn variable(
        &mut self,
        input: &mut Parser,
        scope: Option<&Scope<'a>>,
        depth: usize,
        out: &mut String,
    ) -> Parsed {
        let (name, length) = (input.expect_ident_cloned()?, out.len());
        'found: for scope in std::iter::successors(scope, |scope| scope.outer.as_deref()) {
            self.steps.take(scope.own.len() * name.len());
            for found in scope.own.iter().rev().filter(|it| *it.name == *name) {
                if found.doubt.is_some() && !self.trusted.is_some_and(|it| Rc::ptr_eq(it, found)) {
                    self.passed.push(found.clone());
                    continue;
                }
                let is_valid =
                    self.copy(&mut Parser::new(found.text), Some(scope), depth, out).is_ok();
                match out[length..].trim() {
                    "inherit" | "unset" => out.truncate(length),
                    text if text == "initial" || !is_valid => break 'found,
                    _ => {
                        while input.next().is_ok() {}
                        return Ok(());
                    }
                }
                break;
            }
        }
        out.truncate(length);
        input.expect_comma()?;
        self.copy(input, scope, depth, out)
    }
}
