//! Reads style sheets and `style` attributes, and keeps the declarations that may concern shapes.

use std::collections::HashMap;
use std::rc::Rc;

use cssparser::{Delimiter, ParseError, Parser, Token, parse_important};

use super::selector::Selector;
use super::{Doubt, Property};
use crate::error::quoted;

/// How deep rules may nest. It is less than the depth at which cssparser gives up.
const MAX_NESTING: usize = 32;

#[derive(Clone)]
pub(super) struct Declaration<'a> {
    /// In lower case, unless it is a custom property.
    pub(super) name: Rc<str>,
    pub(super) text: &'a str,
    pub(super) is_important: bool,
    /// Why it is not known whether it holds.
    pub(super) doubt: Option<Doubt>,
}

pub(super) struct Rule<'a> {
    pub(super) selector: Selector,
    pub(super) declarations: Rc<[Rc<Declaration<'a>>]>,
}

/// All the style sheets of a document.
#[derive(Default)]
pub(super) struct Sheet<'a> {
    pub(super) rules: Vec<Rule<'a>>,
    /// The declarations of each `@keyframes`, by its name in lower case.
    pub(super) keyframes: HashMap<String, Vec<Rc<Declaration<'a>>>>,
    /// What may change any shape.
    pub(super) refusal: Option<String>,
}

impl<'a> Sheet<'a> {
    /// Adds a sheet for these media.
    pub(super) fn add(&mut self, text: &'a str, media: &str) {
        let verdict = shows_on_screen(media);
        if verdict != Some(false) {
            let doubt = verdict.is_none().then(|| quoted(format!("@media {media}")).into());
            self.block(&mut Parser::new(text), doubt, false, 0);
        }
    }

    /// Notes a link to a sheet in another file. Those of font services hold only `@font-face`.
    pub(super) fn import(&mut self, feature: &str, link: &str) {
        if !["//fonts.", "//use.typekit.net/"].iter().any(|host| link.contains(host)) {
            self.refusal =
                Some(format!("{feature} names a style sheet, and other files are never loaded"));
        }
    }

    /// Takes in the rules of a block, and returns its declarations.
    fn block(
        &mut self,
        input: &mut Parser<'a>,
        doubt: Option<Doubt>,
        is_in_rule: bool,
        depth: usize,
    ) -> Vec<Rc<Declaration<'a>>> {
        let mut found = Vec::new();
        if depth > MAX_NESTING {
            self.refusal = Some(format!("CSS rules nest over {MAX_NESTING} deep"));
            return found;
        }
        loop {
            input.skip_whitespace();
            let start = input.state();
            let keyword = match input.next() {
                Err(_) => return found,
                Ok(Token::CDO | Token::CDC | Token::Semicolon | Token::CloseCurlyBracket) => {
                    continue;
                }
                Ok(Token::AtKeyword(name)) => Some(name.to_ascii_lowercase()),
                Ok(_) => None,
            };
            if keyword.is_none() {
                input.reset(&start);
            }
            let head = input.position();
            _ = input.parse_until_before(Delimiter::Semicolon | Delimiter::CurlyBracketBlock, skip);
            let head = input.slice_from(head);
            if !matches!(input.next(), Ok(Token::CurlyBracketBlock)) {
                match keyword.as_deref() {
                    None if is_in_rule => found.extend(declaration(head, &doubt)),
                    Some("import") => self.import("`@import`", head),
                    _ => {}
                }
                continue;
            }
            _ = input.parse_nested_block(|input| {
                match keyword.as_deref() {
                    None => self.rule(head, input, doubt.clone(), is_in_rule, depth + 1),
                    Some(keyword) => found.extend(self.at_rule(
                        (keyword, head.trim()),
                        input,
                        doubt.clone(),
                        is_in_rule,
                        depth + 1,
                    )),
                }
                skip(input)
            });
        }
    }

    fn rule(
        &mut self,
        head: &str,
        input: &mut Parser<'a>,
        doubt: Option<Doubt>,
        is_nested: bool,
        depth: usize,
    ) {
        let nested = is_nested.then(|| Doubt::from("a nested CSS rule"));
        let declarations: Rc<[_]> = self.block(input, nested.or(doubt), true, depth).into();
        if !declarations.is_empty() {
            // A nested rule is at least as strong as the one around it, whatever that is.
            let head = if is_nested && !head.contains('&') { &format!("& {head}") } else { head };
            let selectors = Selector::list(&mut Parser::new(head)).into_iter();
            self.rules.extend(
                selectors.map(|selector| Rule { selector, declarations: declarations.clone() }),
            );
        }
    }

    fn at_rule(
        &mut self,
        (keyword, head): (&str, &str),
        input: &mut Parser<'a>,
        doubt: Option<Doubt>,
        is_in_rule: bool,
        depth: usize,
    ) -> Vec<Rc<Declaration<'a>>> {
        let own = Doubt::from(quoted(format!("@{keyword} {head}").trim_end()));
        match (keyword, shows_on_screen(head)) {
            ("media", Some(true)) => return self.block(input, doubt, is_in_rule, depth),
            ("media", Some(false)) | ("font-face" | "page", _) => {}
            // Its initial value is that of a variable wherever none is declared.
            ("property", _) => {
                let named = |it: &Rc<Declaration<'a>>| {
                    Rc::new(Declaration { name: head.into(), ..(**it).clone() })
                };
                let found = self.block(input, Some(own.clone()), true, depth);
                let declarations = found
                    .iter()
                    .rfind(|it| &*it.name == "initial-value")
                    .map(named)
                    .into_iter()
                    .collect();
                self.rules.push(Rule { selector: Selector::unknown(own), declarations });
            }
            _ if keyword.ends_with("keyframes") => {
                let mut frames = Self::default();
                frames.block(
                    input,
                    Some(format!("the animation {}", quoted(head)).into()),
                    false,
                    depth,
                );
                frames.rules.dedup_by(|a, b| Rc::ptr_eq(&a.declarations, &b.declarations));
                let all = self
                    .keyframes
                    .entry(head.trim_matches(['"', '\'']).to_ascii_lowercase())
                    .or_default();
                all.extend(
                    frames.rules.iter().flat_map(|frame| frame.declarations.iter().cloned()),
                );
            }
            _ => return self.block(input, Some(own), is_in_rule, depth),
        }
        Vec::new()
    }
}

/// The declarations of a `style` attribute.
pub(super) fn inline(text: &str) -> Vec<Rc<Declaration<'_>>> {
    Sheet::default().block(&mut Parser::new(text), None, true, 0)
}

fn declaration<'a>(text: &'a str, doubt: &Option<Doubt>) -> Option<Rc<Declaration<'a>>> {
    let mut input = Parser::new(text);
    let name = input.expect_ident().ok()?;
    let name = if name.starts_with("--") { name.to_string() } else { name.to_ascii_lowercase() };
    if Property::named(&name).is_empty() && !name.starts_with("--") && name != "initial-value" {
        return None;
    }
    input.expect_colon().ok()?;
    let name = name.into();
    let start = input.position();
    input.parse_until_before(Delimiter::Bang, skip).ok()?;
    let (text, is_important) = (input.slice_from(start), input.try_parse(parse_important).is_ok());
    input
        .is_exhausted()
        .then(|| Rc::new(Declaration { name, text, is_important, doubt: doubt.clone() }))
}

fn skip(input: &mut Parser) -> Result<(), ParseError<()>> {
    while input.next().is_ok() {}
    Ok(())
}

/// Whether a list of media queries holds for every screen, or for none, or nothing if that depends.
fn shows_on_screen(queries: &str) -> Option<bool> {
    let verdict = |query: &str| match query.split_ascii_whitespace().collect::<Vec<_>>()[..] {
        [] | ["all" | "screen"] | ["only", "all" | "screen"] | ["not", "print"] => Some(true),
        ["print" | "speech", ..] | ["only", "print", ..] | ["not", "all" | "screen"] => Some(false),
        _ => None,
    };
    let verdicts = Vec::from_iter(queries.to_ascii_lowercase().split(',').map(verdict));
    if verdicts.contains(&Some(true)) {
        Some(true)
    } else {
        (!verdicts.contains(&None)).then_some(false)
    }
}
