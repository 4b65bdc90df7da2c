//! Splits WKT into tokens, a line at a time, and tracks how deep in parentheses they are.

use std::io::{self, BufRead};
use std::ops::Range;

use super::token::{SRID, Token, classify, ends_word, srid_length};
use crate::text::leading_number;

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
    /// The SRID before that token.
    pub(super) srid: Option<i32>,
    /// The last token taken, and the position just after it.
    pub(super) previous: Token,
    pub(super) previous_end: Position,
    pub(super) nesting: Nesting,
    /// A failed read ends the tokens. The reader reports it from here.
    pub(super) failure: Option<io::Error>,
    exhausted: bool,
}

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
            srid: None,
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
            let mut rest = self.text[self.span.end..].trim_ascii_start();
            if let length @ 1.. = srid_length(rest) {
                let digits = str::from_utf8(&rest[SRID.len()..length - 1]);
                self.srid = digits.ok().and_then(|digits| digits.parse().ok());
                rest = rest[length..].trim_ascii_start();
            }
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
        (self.peeked, self.srid) = (None, None);
    }

    /// Takes the next token if it is `token`.
    pub(super) fn accept(&mut self, token: Token) -> bool {
        let found = self.peek() == token;
        if found {
            self.advance();
        }
        found
    }

    /// Takes each `x y,` that comes next on this line. That is most of a file, and needs no tokens.
    pub(super) fn take_plain_points(&mut self, points: &mut Vec<[f64; 2]>) {
        if self.peeked.is_some() {
            return;
        }
        let mut rest = &self.text[self.span.end..];
        while let Some((x, [b' ', after @ ..])) = leading_number(rest.trim_ascii_start())
            && let Some((y, [b',', after @ ..])) = leading_number(after)
        {
            points.push([x, y]);
            rest = after;
        }
        let end = self.text.len() - rest.len();
        if end > self.span.end {
            (self.span, self.previous) = (end..end, Token::Comma);
            self.previous_end = Position { line: self.line, column: end + 1 };
        }
    }

    /// The number of the next line, unless tokens of this one are left.
    pub(super) fn next_line(&mut self) -> Option<usize> {
        (!self.exhausted && self.peek_on_line().is_none()).then_some(self.line + 1)
    }

    /// Makes this the number of the line that was read last.
    pub(super) fn set_line(&mut self, line: usize) {
        self.line = line;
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
            Token::Type(kind, _) => self.collection_opens_next = kind.has_typed_members(),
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
