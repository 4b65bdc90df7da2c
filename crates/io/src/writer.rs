//! The one way out: answers to bytes, in any format.

use std::io::{self, Write};

use crate::answer::require;
use crate::format::Content;
use crate::svg::{self, Drawing};
use crate::{Answer, Attributes, Format, Layout, Rendered, Rings};

const COLLECTION_START: &str = r#"{"type":"FeatureCollection","features":["#;

/// Writes answers in order: a line, a feature or an object each, or one picture of them all.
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
    /// How many answers, and how many vertices of OBJ, have been written.
    answers: usize,
    vertices: usize,
}

impl<W: Write> Writer<W> {
    /// A writer that has written nothing yet.
    pub fn new(sink: W, format: Format) -> Self {
        Self {
            sink,
            format,
            layout: Layout::default(),
            drawings: Vec::new(),
            answers: 0,
            vertices: 0,
        }
    }

    /// Sets how a picture arranges several answers.
    pub fn layout(self, layout: Layout) -> Self {
        Self { layout, ..self }
    }

    /// Starts a drawing of these polygons, for the regions, routes and guards that follow to lie
    /// on. Only pictures show it.
    ///
    /// # Errors
    /// Those of [`Format::render_backdrop`].
    pub fn backdrop(&mut self, polygons: &[Rings]) -> io::Result<()> {
        self.append(self.format.render_backdrop(polygons)?)
    }

    /// Adds an answer without attributes.
    ///
    /// # Errors
    /// Those of the sink, or those of [`Format::render`], with nothing written.
    pub fn write(&mut self, answer: &Answer) -> io::Result<()> {
        self.append(self.format.render(answer, &Attributes::default())?)
    }

    /// Adds what has been rendered.
    ///
    /// # Errors
    /// Those of the sink, or [`InvalidInput`](io::ErrorKind::InvalidInput) if another format
    /// rendered it.
    pub fn append(&mut self, rendered: Rendered) -> io::Result<()> {
        require(rendered.format == self.format, "the answer was rendered in another format")?;
        match rendered.content {
            Content::Nothing => return Ok(()),
            Content::Text(feature) if self.format == Format::GeoJson => {
                writeln!(self.sink, "{}", if self.answers == 0 { COLLECTION_START } else { "," })?;
                self.sink.write_all(&feature)?;
            }
            Content::Text(line) => self.sink.write_all(&line)?,
            Content::Object(object) => {
                object.write(&mut self.sink, self.answers + 1, &mut self.vertices)?
            }
            Content::Drawing(drawing) => svg::draw(&mut self.drawings, *drawing),
        }
        self.answers += 1;
        Ok(())
    }

    /// Completes the output, flushes the sink and returns it.
    pub fn finish(mut self) -> io::Result<W> {
        match self.format {
            Format::Svg => svg::write(&mut self.sink, &self.drawings, self.layout)?,
            Format::GeoJson if self.answers == 0 => writeln!(self.sink, "{COLLECTION_START}]}}")?,
            Format::GeoJson => writeln!(self.sink, "\n]}}")?,
            _ => {}
        }
        self.sink.flush()?;
        Ok(self.sink)
    }
}
