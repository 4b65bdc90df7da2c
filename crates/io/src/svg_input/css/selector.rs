//! Selectors. One that has a part that is not known may still be known not to match.

use cssparser::{ParseError, Parser, Token, parse_nth};
use roxmltree::Node;

use super::Doubt;
use crate::error::quoted;
use crate::svg_input::limits::Steps;

/// The most parts of a selector, with those that it is inside of. They are matched recursively.
const MAX_PARTS: usize = 256;
/// How many parts a bracket counts for, so that none nests as deep as cssparser refuses to.
const BRACKET: usize = 4;
/// What needs a user, or is no element. A drawing is read at rest.
const NEVER: &[&str] = &[
    "hover",
    "active",
    "focus",
    "focus-visible",
    "focus-within",
    "target",
    "visited",
    "checked",
    "disabled",
    "host",
    "before",
    "after",
    "first-line",
    "first-letter",
];

/// The parts as written. They are matched from the last.
pub(super) struct Selector(Vec<Part>);

enum Part {
    Type(String),
    Id(String),
    Class(String),
    /// The name, the operator's first character, the value, and whether case is ignored.
    Attribute(String, char, String, bool),
    /// The place among siblings is `a * n + b`, for some n from 0.
    Nth {
        a: i64,
        b: i64,
        is_from_end: bool,
        is_of_type: bool,
    },
    Root,
    Never,
    /// `:is()`, `:where()` or `:not()`.
    Among {
        list: Vec<Selector>,
        is_negated: bool,
        has_weight: bool,
    },
    Unknown(Doubt),
    /// The parts before it match an ancestor or an earlier sibling.
    Combinator {
        is_sibling: bool,
        is_adjacent: bool,
    },
}

/// Whether it matches, or what keeps that from being known.
type Verdict = Result<bool, Doubt>;
type Parsed<T> = Result<T, ParseError<()>>;

impl Selector {
    /// Those between the commas of a rule.
    pub(super) fn list(input: &mut Parser) -> Vec<Self> {
        Self::list_within(input, MAX_PARTS)
    }

    pub(super) fn unknown(doubt: Doubt) -> Self {
        Self(vec![Part::Unknown(doubt)])
    }

    fn list_within(input: &mut Parser, room: usize) -> Vec<Self> {
        input.parse_comma_separated_ignoring_errors(|input| {
            Ok::<_, ParseError<()>>(Self::parse(input, room))
        })
    }

    fn parse(input: &mut Parser, room: usize) -> Self {
        let (mut parts, mut combinator) = (Vec::new(), None);
        input.skip_whitespace();
        let first = input.position();
        loop {
            let start = input.position();
            let Ok(token) = input.next_including_whitespace().cloned() else { break };
            let joint =
                |is_sibling, is_adjacent| Some(Part::Combinator { is_sibling, is_adjacent });
            match token {
                Token::WhiteSpace(_) => combinator = combinator.or(joint(false, false)),
                Token::Delim(sign @ ('>' | '+' | '~')) => {
                    combinator = joint(sign != '>', sign != '~')
                }
                _ if parts.len() >= room => {
                    while input.next().is_ok() {}
                    return Self::unknown(format!("a selector of over {MAX_PARTS} parts").into());
                }
                _ => {
                    parts.extend(combinator.take());
                    if add_part(
                        token,
                        input,
                        room.saturating_sub(parts.len() + BRACKET),
                        &mut parts,
                    )
                    .is_err()
                    {
                        let name = quoted(input.slice_from(start));
                        parts.push(Part::Unknown(format!("the selector {name}").into()));
                    }
                }
            }
        }
        Self(if input.position() == first { vec![Part::Never] } else { parts })
    }

    /// Its ids, classes and types. What is not known may outweigh anything.
    pub(super) fn specificity(&self) -> [usize; 3] {
        let weight = |part: &Part| match part {
            Part::Unknown(_) => [MAX_PARTS, 0, 0],
            Part::Id(_) => [1, 0, 0],
            Part::Type(_) => [0, 0, 1],
            Part::Combinator { .. } | Part::Among { has_weight: false, .. } => [0; 3],
            Part::Among { list, .. } => {
                list.iter().map(Self::specificity).max().unwrap_or_default()
            }
            _ => [0, 1, 0],
        };
        self.0.iter().map(weight).fold([0; 3], |sum, it| [0, 1, 2].map(|at| sum[at] + it[at]))
    }

    /// A class or an id that whatever it matches has.
    pub(super) fn key(&self) -> Option<&str> {
        let mut last = self.0.iter().rev().take_while(|it| !matches!(it, Part::Combinator { .. }));
        last.find_map(|part| match part {
            Part::Id(key) | Part::Class(key) => Some(key.as_str()),
            _ => None,
        })
    }

    pub(super) fn matches(&self, element: Node, steps: &Steps) -> Verdict {
        matches(&self.0, element, steps)
    }
}

fn add_part(token: Token, input: &mut Parser, room: usize, parts: &mut Vec<Part>) -> Parsed<()> {
    let nth = |name: &str, (a, b): (i32, i32)| {
        let (is_from_end, is_of_type) = (name.contains("last"), name.ends_with("type"));
        Part::Nth { a: a.into(), b: b.into(), is_from_end, is_of_type }
    };
    let part = match token {
        Token::Delim('*') => return Ok(()),
        // A namespace is no type.
        Token::Delim('|') => {
            parts.pop_if(|it| matches!(it, Part::Type(_)));
            return Err(ParseError::custom(()));
        }
        Token::Ident(name) => Part::Type(name.to_string()),
        Token::IDHash(id) => Part::Id(id.to_string()),
        Token::Delim('.') => Part::Class(input.expect_ident()?.to_string()),
        Token::SquareBracketBlock => input.parse_nested_block(attribute)?,
        Token::Colon => match input.next()?.clone() {
            Token::Colon => input.next().map(|_| Part::Never)?,
            Token::Ident(name) => match name.to_ascii_lowercase().as_str() {
                "root" => Part::Root,
                name @ ("first-child" | "last-child" | "first-of-type" | "last-of-type") => {
                    nth(name, (0, 1))
                }
                name if NEVER.contains(&name) => Part::Never,
                _ => return Err(ParseError::custom(())),
            },
            Token::Function(name) => match name.to_ascii_lowercase().as_str() {
                name @ ("is" | "where" | "not") => Part::Among {
                    list: input
                        .parse_nested_block(|it| Parsed::Ok(Selector::list_within(it, room)))?,
                    is_negated: name == "not",
                    has_weight: name != "where",
                },
                name @ ("nth-child" | "nth-last-child" | "nth-of-type" | "nth-last-of-type") => {
                    nth(name, input.parse_nested_block(|input| Parsed::Ok(parse_nth(input)?))?)
                }
                _ => return input.parse_nested_block(|_| Err(ParseError::custom(()))),
            },
            _ => return Err(ParseError::custom(())),
        },
        _ => return Err(ParseError::custom(())),
    };
    parts.push(part);
    Ok(())
}

fn attribute(input: &mut Parser) -> Parsed<Part> {
    let name = input.expect_ident()?.to_string();
    let operator = match input.next() {
        Err(_) => return Ok(Part::Attribute(name, ' ', String::new(), false)),
        Ok(Token::Delim('=')) => '=',
        Ok(Token::IncludeMatch) => '~',
        Ok(Token::DashMatch) => '|',
        Ok(Token::PrefixMatch) => '^',
        Ok(Token::SuffixMatch) => '$',
        Ok(Token::SubstringMatch) => '*',
        Ok(_) => return Err(ParseError::custom(())),
    };
    let value = input.expect_ident_or_string()?.to_string();
    let ignores_case = input.try_parse(|input| input.expect_ident_matching("i")).is_ok();
    let value = if ignores_case { value.to_ascii_lowercase() } else { value };
    Ok(Part::Attribute(name, operator, value, ignores_case))
}

fn matches<'a, 'i>(parts: &[Part], element: Node<'a, 'i>, steps: &Steps) -> Verdict {
    let neighbour = |is_sibling: bool, it: &Node<'a, 'i>| {
        if is_sibling {
            it.prev_siblings().skip(1).find(|it| !steps.take(1) || it.is_element())
        } else {
            it.parent_element()
        }
    };
    let text = |name: &str| {
        let text = element.attribute(name);
        steps.take(element.attributes().len() / 8 + text.map_or(0, str::len) / 8);
        text
    };
    let mut verdict = Ok(true);
    for (place, part) in parts.iter().enumerate().rev() {
        let holds = match part {
            _ if !steps.take(1) => false,
            Part::Type(name) => element.tag_name().name() == name,
            Part::Id(id) => text("id") == Some(id),
            Part::Class(class) => {
                text("class").is_some_and(|it| it.split_ascii_whitespace().any(|it| it == class))
            }
            Part::Attribute(name, operator, value, ignores_case) => text(name).is_some_and(|it| {
                compare(
                    &if *ignores_case { it.to_ascii_lowercase() } else { it.into() },
                    *operator,
                    value,
                )
            }),
            &Part::Nth { a, b, is_from_end, is_of_type } => {
                let siblings =
                    if is_from_end { element.next_siblings() } else { element.prev_siblings() };
                let counts = |it: &Node| {
                    it.is_element() && (!is_of_type || it.tag_name() == element.tag_name())
                };
                let enough = if a > 0 { usize::MAX } else { b.max(0) as usize + 1 };
                let offset =
                    siblings.take_while(|_| steps.take(1)).filter(counts).take(enough).count()
                        as i64
                        - b;
                offset == 0 || a != 0 && offset % a == 0 && offset / a > 0
            }
            Part::Root => element.parent_element().is_none(),
            Part::Never => false,
            Part::Among { list, is_negated, .. } => {
                match any(list.iter().map(|it| it.matches(element, steps))) {
                    Ok(is_among) => is_among != *is_negated,
                    doubt => {
                        verdict = doubt;
                        true
                    }
                }
            }
            Part::Unknown(doubt) => {
                verdict = Err(doubt.clone());
                true
            }
            &Part::Combinator { is_sibling, is_adjacent } => {
                let others =
                    std::iter::successors(Some(element), |it| neighbour(is_sibling, it)).skip(1);
                let others = others
                    .take(if is_adjacent { 1 } else { usize::MAX })
                    .take_while(|_| steps.take(1));
                let found = any(others.map(|it| matches(&parts[..place], it, steps)));
                return if found == Ok(true) { verdict } else { found };
            }
        };
        if !holds {
            return Ok(false);
        }
    }
    verdict
}

fn any(verdicts: impl Iterator<Item = Verdict>) -> Verdict {
    let mut found = Ok(false);
    for verdict in verdicts.filter(|it| *it != Ok(false)) {
        found = verdict;
        if found.is_ok() {
            break;
        }
    }
    found
}

fn compare(text: &str, operator: char, value: &str) -> bool {
    match operator {
        ' ' => true,
        '=' => text == value,
        '|' => text.strip_prefix(value).is_some_and(|it| it.is_empty() || it.starts_with('-')),
        _ if value.is_empty() => false,
        '~' => text.split_ascii_whitespace().any(|word| word == value),
        '^' => text.starts_with(value),
        '$' => text.ends_with(value),
        _ => text.contains(value),
    }
}
