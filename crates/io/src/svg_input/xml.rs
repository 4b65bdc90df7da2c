//! Parses the XML, within bounds on its nodes and on what its entities expand to.

use roxmltree::{Document, ParsingOptions};

use super::limits::{MAX_BYTES, too_much_text};
use crate::SyntaxError;

/// The most elements, comments and runs of text, as written.
const MAX_NODES: u32 = 2_000_000;
/// How many characters of the XML parser's message are kept, as it may quote the input.
const MAX_MESSAGE: usize = 120;

/// The document that starts `skipped` bytes into the text.
pub(super) fn parse(text: &str, skipped: usize) -> Result<Document<'_>, SyntaxError> {
    check_entities(text)?;
    let options =
        ParsingOptions { allow_dtd: true, nodes_limit: MAX_NODES, ..ParsingOptions::default() };
    Document::parse_with_options(&text[skipped..], options)
        .map_err(|error| malformed(&error, text, skipped))
}

/// Bounds the text with its entities expanded. Editors use these for namespaces and styles only.
fn check_entities(text: &str) -> Result<(), SyntaxError> {
    let mut longest = 0;
    for (start, _) in text.match_indices("<!ENTITY") {
        let value = entity_value(&text[start..]);
        if value.is_none_or(|value| value.contains(['<', '&'])) {
            let line = text[..start].matches('\n').count() + 1;
            return Err(SyntaxError::new(line, 0, "an XML entity may hold plain text only"));
        }
        longest = longest.max(value.map_or(0, str::len));
    }
    let references = text.matches('&').count();
    if references.saturating_mul(longest).saturating_add(text.len()) > MAX_BYTES {
        return Err(SyntaxError::new(0, 0, too_much_text("entities")));
    }
    Ok(())
}

/// The first quoted text of a declaration, if it has any before the next markup.
fn entity_value(declaration: &str) -> Option<&str> {
    let open = 1 + declaration[1..].find(['"', '\'', '<'])?;
    let (quote, rest) = declaration[open..].split_at(1);
    rest.split_once(quote).map(|(value, _)| value).filter(|_| quote != "<")
}

fn malformed(error: &roxmltree::Error, text: &str, skipped: usize) -> SyntaxError {
    use roxmltree::Error::{NodesLimitReached, UnclosedRootNode, UnexpectedEndOfStream};
    let line = match error {
        NodesLimitReached => {
            return SyntaxError::new(0, 0, format!("the SVG has over {MAX_NODES} XML nodes"));
        }
        UnclosedRootNode | UnexpectedEndOfStream => text.lines().count(),
        _ => text[..skipped].matches('\n').count() + error.pos().row as usize,
    };
    let message = error.to_string().replace(&format!(" at {}", error.pos()), "");
    let message: String = message.chars().filter(|c| !c.is_control()).take(MAX_MESSAGE).collect();
    SyntaxError::new(line, 0, format!("malformed XML: {message}"))
}
