//! The one way out: answers to bytes, in any format.

use std::io::{self, Write};

use crate::answer::check_points;
use crate::svg::{self, Drawing};
use crate::{Answer, Attributes, Layout, Rings, json, wkt};

/// Writes answers in order: a line each in WKT and JSON, one picture of them all in SVG.
///
/// It makes many small writes, so give it a buffered sink.
#[derive(Debug)]
#[must_use = "the output is complete only after `finish`"]
pub struct Writer<W> {
    sink: W,
    format: Format,
    layout: Layout,
    /// A picture's scale depends on all that is in it, so drawings wait for `finish`.
    drawings: Vec<Drawing>,
}

/// An output format. Numbers in WKT and JSON read back as the same `f64`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Well-known text, one geometry a line. Verdicts are plain text.
    Wkt,
    /// One JSON object a line.
    Json,
    /// One picture, with y up and a transparent background.
    Svg,
}

impl<W: Write> Writer<W> {
    /// A writer that has written nothing yet.
    pub fn new(sink: W, format: Format) -> Self {
        Self { sink, format, layout: Layout::default(), drawings: Vec::new() }
    }

    /// Sets how a picture arranges several answers.
    pub fn layout(self, layout: Layout) -> Self {
        Self { layout, ..self }
    }

    /// Starts a drawing of these polygons, for the regions, routes and guards that follow to lie
    /// on. Only pictures show it.
    ///
    /// # Errors
    /// [`InvalidInput`](io::ErrorKind::InvalidInput) if a coordinate is not finite.
    pub fn backdrop(&mut self, polygons: &[Rings]) -> io::Result<()> {
        self.append(self.format.render_backdrop(polygons)?)
    }

    /// Adds an answer.
    ///
    /// # Errors
    /// Those of the sink, or [`InvalidInput`](io::ErrorKind::InvalidInput), with nothing written,
    /// if a number is not finite, a route has only one point, or the indices do not form triangles
    /// or pieces of the polygon's points.
    pub fn write(&mut self, answer: &Answer) -> io::Result<()> {
        self.append(self.format.render(answer, &Attributes::default())?)
    }

    /// Adds what this writer's format has rendered.
    pub fn append(&mut self, rendered: Rendered) -> io::Result<()> {
        match rendered.0 {
            Content::Text(text) => self.sink.write_all(&text)?,
            Content::Drawing(drawing) => svg::draw(&mut self.drawings, *drawing),
        }
        Ok(())
    }

    /// Completes the output, flushes the sink and returns it.
    pub fn finish(mut self) -> io::Result<W> {
        if self.format == Format::Svg {
            svg::write(&mut self.sink, &self.drawings, self.layout)?;
        }
        self.sink.flush()?;
        Ok(self.sink)
    }
}

/// An answer made ready for [`Writer::append`]. It can be sent between threads.
#[derive(Debug)]
pub struct Rendered(Content);

#[derive(Debug)]
enum Content {
    Text(Vec<u8>),
    Drawing(Box<Drawing>),
}

impl Format {
    /// Does the slow part of [`Writer::write`], on any thread, for a record with these attributes.
    pub fn render(self, answer: &Answer, _attributes: &Attributes) -> io::Result<Rendered> {
        answer.check()?;
        let mut text = Vec::new();
        match self {
            Self::Wkt => wkt::write(&mut text, answer)?,
            Self::Json => json::write(&mut text, answer)?,
            Self::Svg => return Ok(Rendered(Content::Drawing(Box::new(Drawing::of(answer))))),
        }
        Ok(Rendered(Content::Text(text)))
    }

    /// Does the slow part of [`Writer::backdrop`], on any thread.
    pub fn render_backdrop(self, polygons: &[Rings]) -> io::Result<Rendered> {
        check_points(polygons.iter().flat_map(|polygon| &polygon.points))?;
        Ok(Rendered(match self {
            Self::Svg => Content::Drawing(Box::new(Drawing::backdrop(polygons))),
            _ => Content::Text(Vec::new()),
        }))
    }

    /// Every format.
    pub const ALL: &[Self] = &[Self::Wkt, Self::Json, Self::Svg];

    /// The format's name in lower case, which is also its usual extension.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Wkt => "wkt",
            Self::Json => "json",
            Self::Svg => "svg",
        }
    }

    /// The format of files with this extension, given without the dot, in any letter case.
    pub fn from_extension(extension: &str) -> Option<Self> {
        match extension.to_ascii_lowercase().as_str() {
            "wkt" | "txt" => Some(Self::Wkt),
            "json" | "jsonl" | "ndjson" => Some(Self::Json),
            "svg" => Some(Self::Svg),
            _ => None,
        }
    }
}
