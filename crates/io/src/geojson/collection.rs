//! What surrounds a list of features.

use std::io::{self, BufRead};
use std::sync::{Arc, OnceLock};

use super::extent::Scan;
use super::{members, object};
use crate::SyntaxError;
use crate::crs::Crs;
use crate::source::{Place, Source};

/// An array of features that is being read. The default stands alone, with no object around it.
#[derive(Debug, Default)]
pub(super) struct Collection {
    /// The text before the features, and where it starts.
    head: Option<(String, Place)>,
    /// The reference system of the features that state none.
    pub(super) crs: Option<Arc<Crs>>,
    /// Whether features were skipped in search of the next one, and with them perhaps the end.
    pub(super) is_damaged: bool,
}

impl Collection {
    /// Starts after `head`, the text up to the `[` of the features.
    pub(super) fn open(head: String, start: Place) -> Self {
        let trailing = || Arc::new(Crs::Trailing(OnceLock::new()));
        let crs = Some(
            object::collection_crs(&(head.clone() + "]}"), false)
                .ok()
                .flatten()
                .unwrap_or_else(trailing),
        );
        Self { head: Some((head, start)), crs, is_damaged: false }
    }

    /// Reads from the `]` after the features to the end, and checks all but them.
    pub(super) fn close(
        self,
        source: &mut Source<impl BufRead>,
    ) -> io::Result<Option<SyntaxError>> {
        let Some((head, start)) = self.head else {
            source.consume(1);
            return Ok(None);
        };
        let resumed = source.place();
        let scan = Scan { open: b"{[".to_vec(), restart: b"\n{", stops_at_features: false };
        let (length, _) = scan.run(source)?;
        let is_next_value = source.window()[..length].ends_with(b"\n{");
        let tail = source.take_text(length - usize::from(is_next_value));
        let text = [&head[..], tail.trim_ascii_end()].concat();
        Ok(match object::collection_crs(&text, true).map_err(|fault| fault.within(&text)) {
            Ok(crs) => {
                if let (Some(Crs::Trailing(cell)), Some(crs)) = (self.crs.as_deref(), crs) {
                    cell.get_or_init(|| crs);
                }
                None
            }
            Err((offset, message)) => Some(match offset.checked_sub(head.len()) {
                Some(offset) => resumed.after(&tail.as_bytes()[..offset]).error(message),
                None => start.after(&head.as_bytes()[..offset]).error(message),
            }),
        })
    }
}

/// Whether the array that starts the window lists objects other than the positions of a ring.
pub(super) fn is_bare_list(source: &mut Source<impl BufRead>) -> io::Result<bool> {
    let start = source.find(1, |byte| !byte.is_ascii_whitespace())?;
    if !source.has(start, b"{")? {
        return Ok(false);
    }
    // A geometry may be long, and gives itself away before its first array.
    let bracket = source.find(start, |byte| matches!(byte, b'[' | b'}'))?;
    let keys = String::from_utf8_lossy(&source.window()[start..bracket]).to_ascii_lowercase();
    if ["coordinates", "geometry", "feature", "spatialreference"]
        .iter()
        .any(|word| keys.contains(&format!("\"{word}\"")))
    {
        return Ok(true);
    }
    let (end, _) = Scan { open: Vec::new(), restart: b"\n{", stops_at_features: false }
        .run_from(start, source)?;
    let keys = members::keys(&String::from_utf8_lossy(&source.window()[start..end]));
    Ok(!keys.contains(&"x")
        || !keys.contains(&"y")
        || keys.contains(&"geometry")
        || keys.contains(&"coordinates"))
}
