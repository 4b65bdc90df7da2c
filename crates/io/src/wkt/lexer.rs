//! Splits WKT into tokens, a line at a time, and tracks how deep in parentheses they are.

use std::io::{self, BufRead};
use std::ops::Range;

const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

#[derive(Debug)]
pub(super) struct Lexer<R> {
    pub(super) source: R,
    /// The current line and its number.
    text: Vec<u8>,
    line: usize,
    /// The next token, if `peek` has found it. Otherwise `span` is empty, where the search resumes.
    peeked: Option<Token>,
    span: Range<usize>,
    /// The last token taken, and the position just after it.
    pub(super) previous: Token,
    pub(super) previous_end: Position,
    pub(super) nesting: Nesting,
    /// A failed read ends the tokens. The reader reports it from here.
    pub(super) failure: Option<io::Error>,
    exhausted: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Token {
    Open,
    Close,
    Comma,
    Number(f64),
    /// A geometry type, with the `Z`, `M` or `ZM` that may be joined to it.
    Type(Type, Option<Dimensions>),
    Dimensions(Dimensions),
    Empty,
    Unknown,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Type {
    Point,
    Line,
    Polygon,
    MultiPoint,
    MultiLine,
    MultiPolygon,
    Collection,
    Curved,
}

/// What a point has beside x and y.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Dimensions {
    pub(super) z: bool,
    pub(super) m: bool,
}

const TYPES: &[(&str, Type)] = &[
    ("POLYGON", Type::Polygon),
    ("MULTIPOLYGON", Type::MultiPolygon),
    ("GEOMETRYCOLLECTION", Type::Collection),
    ("POINT", Type::Point),
    ("MULTIPOINT", Type::MultiPoint),
    ("LINESTRING", Type::Line),
    ("LINEARRING", Type::Line),
    ("MULTILINESTRING", Type::MultiLine),
    ("TRIANGLE", Type::Polygon),
    ("TIN", Type::MultiPolygon),
    ("POLYHEDRALSURFACE", Type::MultiPolygon),
    ("CIRCULARSTRING", Type::Curved),
    ("COMPOUNDCURVE", Type::Curved),
    ("CURVEPOLYGON", Type::Curved),
    ("MULTICURVE", Type::Curved),
    ("MULTISURFACE", Type::Curved),
];

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Position {
    pub(super) line: usize,
    pub(super) column: usize,
}

/// The parentheses that are open.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Nesting {
    pub(super) depth: usize,
    /// How many of them, from the outside in, hold whole geometries.
    pub(super) collections: usize,
    collection_opens_next: bool,
}

impl<R: BufRead> Lexer<R> {
    pub(super) fn new(source: R) -> Self {
        Self {
            source,
            text: Vec::new(),
            line: 0,
            peeked: None,
            span: 0..0,
            previous: Token::End,
            previous_end: Position::default(),
            nesting: Nesting::default(),
            failure: None,
            exhausted: false,
        }
    }

    /// The next token, on whichever line it is.
    pub(super) fn peek(&mut self) -> Token {
        loop {
            if let Some(token) = self.peek_on_line() {
                return token;
            }
            if !self.read_line() {
                return Token::End;
            }
        }
    }

    /// The next token if the current line has one. This never waits for input.
    pub(super) fn peek_on_line(&mut self) -> Option<Token> {
        if self.peeked.is_none() {
            let rest = self.text[self.span.end..].trim_ascii_start();
            let rest = rest[srid_length(rest)..].trim_ascii_start();
            let length = match rest.iter().position(|&byte| ends_word(byte)) {
                Some(0) => 1,
                Some(length) => length,
                None => rest.len(),
            };
            let start = self.text.len() - rest.len();
            self.span = start..start + length;
            self.peeked = (length > 0).then(|| classify(&rest[..length]));
        }
        self.peeked
    }

    /// Takes the next token.
    pub(super) fn advance(&mut self) {
        self.previous = self.peek();
        self.previous_end = Position { line: self.line, column: self.span.end + 1 };
        self.nesting.follow(self.previous);
        self.peeked = None;
    }

    /// Takes the next token if it is `token`.
    pub(super) fn accept(&mut self, token: Token) -> bool {
        let found = self.peek() == token;
        if found {
            self.advance();
        }
        found
    }

    /// Where the peeked token starts.
    pub(super) fn position(&self) -> Position {
        Position { line: self.line, column: self.span.start + 1 }
    }

    /// Whether the peeked token is the first of its line.
    pub(super) fn is_on_new_line(&self) -> bool {
        self.line > self.previous_end.line
    }

    /// The peeked token as written.
    pub(super) fn spelling(&self) -> &[u8] {
        &self.text[self.span.clone()]
    }

    /// Makes the input end here.
    fn stop(&mut self) {
        self.text.clear();
        (self.peeked, self.span, self.exhausted) = (None, 0..0, true);
    }

    fn read_line(&mut self) -> bool {
        if self.exhausted {
            return false;
        }
        self.text.clear();
        self.span = 0..0;
        match self.source.read_until(b'\n', &mut self.text) {
            Ok(1..) => self.line += 1,
            end_or_failure => {
                self.failure = end_or_failure.err();
                self.stop();
            }
        }
        // On any line, since files get concatenated.
        if self.text.starts_with(BYTE_ORDER_MARK) {
            self.text.drain(..BYTE_ORDER_MARK.len());
        }
        if self.text.starts_with(b"#") {
            self.text.clear();
        }
        !self.exhausted
    }
}

impl Nesting {
    fn follow(&mut self, token: Token) {
        match token {
            Token::Type(kind, _) => self.collection_opens_next = kind == Type::Collection,
            Token::Open => {
                let opens = std::mem::take(&mut self.collection_opens_next);
                self.collections += usize::from(opens && self.collections == self.depth);
                self.depth += 1;
            }
            Token::Close => {
                self.depth = self.depth.saturating_sub(1);
                self.collections = self.collections.min(self.depth);
            }
            _ => {}
        }
    }
}

/// The length of the `SRID=4326;` that starts the text, or 0.
pub(crate) fn srid_length(text: &[u8]) -> usize {
    match text.split_at_checked(5) {
        Some((key, rest)) if key.eq_ignore_ascii_case(b"SRID=") => {
            let digits =
                rest.iter().take_while(|&&byte| byte.is_ascii_digit() || byte == b'-').count();
            if rest.get(digits) == Some(&b';') { key.len() + digits + 1 } else { 0 }
        }
        _ => 0,
    }
}

/// Whether text starts with a type and then `(` or EMPTY, as no mere word such as "Polygon" does.
pub(crate) fn starts_geometry(text: &str) -> bool {
    let mut rest = &text[srid_length(text.as_bytes())..];
    let mut next = || {
        rest = rest.trim_start();
        let word;
        (word, rest) = rest.split_at(rest.bytes().take_while(u8::is_ascii_alphabetic).count());
        if word.is_empty() && rest.starts_with('(') { Token::Open } else { keyword(word) }
    };
    matches!(next(), Token::Type(..))
        && matches!(
            [next(), next()],
            [Token::Open | Token::Empty, _] | [Token::Dimensions(_), Token::Open | Token::Empty]
        )
}

fn ends_word(byte: u8) -> bool {
    matches!(byte, b'(' | b')' | b',') || byte.is_ascii_whitespace()
}

fn classify(word: &[u8]) -> Token {
    match str::from_utf8(word) {
        Ok("(") => Token::Open,
        Ok(")") => Token::Close,
        Ok(",") => Token::Comma,
        Ok(word) => word.parse().map_or_else(|_| keyword(word), Token::Number),
        Err(_) => Token::Unknown,
    }
}

fn keyword(word: &str) -> Token {
    let word = word.to_ascii_uppercase();
    let dimensions = |tag: &str| match tag {
        "Z" | "M" | "ZM" => Some(Dimensions { z: tag != "M", m: tag != "Z" }),
        _ => None,
    };
    let as_type = |&(name, kind): &(&str, Type)| match word.strip_prefix(name)? {
        "" => Some(Token::Type(kind, None)),
        tag => Some(Token::Type(kind, Some(dimensions(tag)?))),
    };
    let otherwise = if word == "EMPTY" { Token::Empty } else { Token::Unknown };
    TYPES.iter().find_map(as_type).or(dimensions(&word).map(Token::Dimensions)).unwrap_or(otherwise)
}
