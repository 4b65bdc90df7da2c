//! What changes the picture but not the records, and the one warning that lists it.

use std::collections::BTreeMap;

use roxmltree::Node;

use super::source::Source;
use crate::Notice;

/// Something that a renderer would heed, and that is not read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Feature {
    Stroke,
    Marker,
    Text,
    Image,
    ForeignObject,
    Page,
    Filter,
}

impl Feature {
    fn name(self) -> &'static str {
        match self {
            Self::Stroke => "strokes",
            Self::Marker => "markers",
            Self::Text => "text",
            Self::Image => "images",
            Self::ForeignObject => "foreign objects",
            Self::Page => "clipping to the page",
            Self::Filter => "filters",
        }
    }
}

/// The features that a drawing shows, each with the first element that does.
#[derive(Default)]
pub(super) struct Ignored<'a>(BTreeMap<Feature, Node<'a, 'a>>);

impl<'a> Ignored<'a> {
    pub(super) fn add(&mut self, feature: Feature, element: Node<'a, 'a>) {
        let first = self.0.entry(feature).or_insert(element);
        *first = element.min(*first);
    }

    /// Lists the features in the order of their lines.
    pub(super) fn notice(&self, source: &Source) -> Option<Notice> {
        let mut found: Vec<_> =
            self.0.iter().map(|(&feature, &element)| (source.place(element).0, feature)).collect();
        found.sort_unstable();
        let (first, _) = *found.first()?;
        let item = |(line, feature): (usize, Feature)| match feature.name() {
            name if line == first => name.to_owned(),
            name => format!("{name} (line {line})"),
        };
        let list = found.into_iter().map(item).collect::<Vec<_>>().join(", ");
        Some(Notice::loss(first, format!("the shapes differ from the picture; ignored: {list}")))
    }
}
