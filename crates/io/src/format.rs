//! The output formats, and the rendering of one answer apart from all others.

use std::io;
use std::sync::Arc;

use crate::answer::check_points;
use crate::crs::Crs;
use crate::obj::Object;
use crate::svg::Drawing;
use crate::{Answer, Attributes, Notice, Point, Rings, geojson, json, wkt};

/// An output format. In all but SVG, numbers read back as the same `f64`, and Z is kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Well-known text, one geometry a line. Verdicts are plain text.
    Wkt,
    /// One GeoJSON `FeatureCollection`.
    GeoJson,
    /// One GeoJSON `Feature` a line.
    GeoJsonLines,
    /// One JSON object a line, with index buffers.
    Json,
    /// One picture, with y up and a transparent background.
    Svg,
    /// Wavefront OBJ, with an object for each answer. Importers fan a face out from one corner, so
    /// one that is not convex is written as triangles. It is written as an outline if it crosses
    /// itself, or without the feature `triangulate`.
    Obj,
}

/// An answer made ready for [`Writer::append`](crate::Writer::append). It can be sent between
/// threads.
#[derive(Debug)]
pub struct Rendered {
    pub(crate) format: Format,
    pub(crate) content: Content,
    pub(crate) crs: Option<Arc<Crs>>,
    pub(crate) has_points: bool,
    pub(crate) notice: Option<Box<Notice>>,
}

impl Rendered {
    /// Takes in the answer that is to follow, if writing both as one changes nothing.
    #[doc(hidden)]
    pub fn absorb(&mut self, next: &Self) -> bool {
        let is_plain = |it: &Self| it.crs.is_none() && it.notice.is_none();
        let may_join = is_plain(self) && is_plain(next) && self.format == next.format;
        let (true, Content::Text(text), Content::Text(line)) =
            (may_join, &mut self.content, &next.content)
        else {
            return false;
        };
        text.extend((self.format == Format::GeoJson).then_some(b','));
        text.push(b'\n');
        text.extend_from_slice(line);
        self.has_points |= next.has_points;
        true
    }
}

#[derive(Debug)]
pub(crate) enum Content {
    Nothing,
    /// One line or more, without the end of the last.
    Text(Vec<u8>),
    Object(Box<Object>),
    Drawing(Box<Drawing>),
}

polyhew_support::internal::names!(Format, "format", {
    Wkt => "wkt",
    GeoJson => "geojson",
    GeoJsonLines => "geojsonl",
    Json => "json",
    Svg => "svg",
    Obj => "obj",
});

impl Format {
    /// The format of files with this extension, given without the dot, in any letter case.
    pub fn from_extension(extension: &str) -> Option<Self> {
        match extension.to_ascii_lowercase().as_str() {
            "txt" => Some(Self::Wkt),
            "jsonl" | "ndjson" => Some(Self::Json),
            name => Self::ALL.iter().copied().find(|format| format.name() == name),
        }
    }

    /// Does the slow part of writing an answer, for a record with these attributes, on any thread.
    ///
    /// # Errors
    /// [`InvalidInput`](io::ErrorKind::InvalidInput) if a number is not finite, a route has only
    /// one point, only some points of a polygon have a Z, or the indices do not form triangles or
    /// pieces of the polygon's points.
    pub fn render(self, answer: &Answer, attributes: &Attributes) -> io::Result<Rendered> {
        answer.check()?;
        let rendered = |content| {
            let (crs, has_points) = (attributes.crs.clone(), answer.has_points());
            Ok(Rendered { format: self, content, crs, has_points, notice: None })
        };
        // Room for a usual triangulation, which spares most lines any growing.
        let mut text =
            Vec::with_capacity(256 + 48 * answer.polygons().map(Rings::given).sum::<usize>());
        match self {
            Self::Wkt => wkt::write(&mut text, answer)?,
            Self::GeoJson | Self::GeoJsonLines => geojson::write(&mut text, answer, attributes)?,
            Self::Json => json::write(&mut text, answer, attributes)?,
            Self::Svg => return rendered(Content::Drawing(Drawing::of(answer, attributes).into())),
            Self::Obj => return rendered(Content::Object(Object::of(answer, attributes)?.into())),
        }
        rendered(Content::Text(text))
    }

    /// As [`render`](Self::render), with the answer's `valid`, `reason`, `area`, `length` or
    /// `radius` among the properties too, where GIS tools look for them.
    ///
    /// A property that has such a name already gets `input_` before it, and
    /// [`Writer::notices`](crate::Writer::notices) tells of that.
    ///
    /// ```
    /// use polyhew_io::{Answer, Attributes, Format, Route, Writer};
    ///
    /// let route = Answer::Route(Route::new(&[[0, 0].into(), [3, 4].into()], vec![], 5.0));
    /// let attributes = Attributes::from_text(None, [("length", "long")]);
    /// let mut writer = Writer::new(Vec::new(), Format::GeoJson);
    /// writer.append(Format::GeoJson.render_with_measures(&route, &attributes)?)?;
    /// assert_eq!(writer.notices().len(), 1);
    /// let text = String::from_utf8(writer.finish()?)?;
    /// assert!(text.contains(r#""properties":{"input_length":"long","length":5}"#));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`render`](Self::render).
    pub fn render_with_measures(
        self,
        answer: &Answer,
        attributes: &Attributes,
    ) -> io::Result<Rendered> {
        let (attributes, notice) = geojson::with_measures(attributes, answer);
        Ok(Rendered { notice: notice.map(Box::new), ..self.render(answer, &attributes)? })
    }

    /// Does the slow part of [`Writer::backdrop`](crate::Writer::backdrop), on any thread.
    ///
    /// # Errors
    /// [`InvalidInput`](io::ErrorKind::InvalidInput) if a coordinate is not finite.
    pub fn render_backdrop(self, polygons: &[Rings]) -> io::Result<Rendered> {
        self.render_backdrop_with_walls(polygons, &[])
    }

    /// The same, with lines that stand on the polygons.
    ///
    /// # Errors
    /// [`InvalidInput`](io::ErrorKind::InvalidInput) if a coordinate is not finite.
    pub fn render_backdrop_with_walls(
        self,
        polygons: &[Rings],
        walls: &[Vec<Point>],
    ) -> io::Result<Rendered> {
        let walls = Vec::from_iter(walls.iter().map(|wall| Point::as_arrays(wall).to_vec()));
        check_points(polygons.iter().map(|polygon| &polygon.points).chain(&walls).flatten())?;
        let content = match self {
            Self::Svg => Content::Drawing(Drawing::backdrop(polygons, walls).into()),
            _ => Content::Nothing,
        };
        Ok(Rendered { format: self, content, crs: None, has_points: false, notice: None })
    }
}
