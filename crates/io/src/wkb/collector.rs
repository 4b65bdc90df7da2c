//! Puts a geometry together from what geozero finds.

use std::mem::take;

use geozero::GeomProcessor;
use geozero::error::{GeozeroError, Result};

use crate::record::{BuildRings, CURVES, MAX_NESTING, too_deep};
use crate::{Geometry, Rings};

#[derive(Default)]
pub(super) struct Collector {
    pub(super) geometry: Geometry,
    pub(super) srid: Option<i32>,
    /// The polygon or the line that is under way.
    path: Rings,
    /// Within a polygon, how many of its rings have ended.
    rings: Option<usize>,
    /// Where in the path the compound curve starts that is under way, and where the line does.
    compound: Option<usize>,
    line: Option<usize>,
    depth: usize,
}

fn fault<T>(message: impl Into<String>) -> Result<T> {
    Err(GeozeroError::Geometry(message.into()))
}

impl Collector {
    fn end_curve(&mut self, start: usize) -> Result<()> {
        let Some(rings) = &mut self.rings else {
            let Rings { points, z, .. } = take(&mut self.path);
            self.geometry.add_line(points, z);
            return Ok(());
        };
        *rings += 1;
        self.path.end_ring(start, *rings == 1).or_else(fault)
    }
}

impl GeomProcessor for Collector {
    fn multi_dim(&self) -> bool {
        true
    }

    fn srid(&mut self, srid: Option<i32>) -> Result<()> {
        self.srid = srid;
        Ok(())
    }

    #[inline]
    fn coordinate(
        &mut self,
        x: f64,
        y: f64,
        z: Option<f64>,
        _: Option<f64>,
        _: Option<f64>,
        _: Option<u64>,
        _: usize,
    ) -> Result<()> {
        // A line or a point can do without its Z, so there it may be NaN.
        let needed = [x, y, self.rings.and(z).unwrap_or(0.0)];
        match (self.line, needed.into_iter().find(|value| !value.is_finite())) {
            // That is how an empty point is written.
            (None, _) if x.is_nan() && y.is_nan() => {}
            (_, Some(value)) => {
                return fault(if value.is_nan() {
                    "a coordinate is NaN"
                } else {
                    "a coordinate is infinity"
                });
            }
            (None, None) => self.geometry.add_point([x, y], z),
            (Some(_), None) => {
                self.path.points.push([x, y]);
                self.path.z.extend(z);
            }
        }
        Ok(())
    }

    fn empty_point(&mut self, _: usize) -> Result<()> {
        Ok(())
    }

    fn linestring_begin(&mut self, _: bool, _: usize, _: usize) -> Result<()> {
        self.line = Some(self.path.points.len());
        Ok(())
    }

    fn linestring_end(&mut self, _: bool, _: usize) -> Result<()> {
        match (self.compound, self.line.take().unwrap_or(0)) {
            _ if ![0, self.path.points.len()].contains(&self.path.z.len()) => {
                fault("only some parts of a curve have a Z")
            }
            (Some(start), joint) => self.path.join(start, joint).or_else(fault),
            (None, start) => self.end_curve(start),
        }
    }

    fn compoundcurve_begin(&mut self, _: usize, _: usize) -> Result<()> {
        self.compound = Some(self.path.points.len());
        Ok(())
    }

    fn compoundcurve_end(&mut self, _: usize) -> Result<()> {
        let start = self.compound.take();
        self.end_curve(start.unwrap_or(0))
    }

    fn circularstring_begin(&mut self, _: usize, _: usize) -> Result<()> {
        fault(CURVES)
    }

    fn polygon_begin(&mut self, _: bool, _: usize, _: usize) -> Result<()> {
        (self.path, self.rings) = (Rings::with_room(), Some(0));
        Ok(())
    }

    fn polygon_end(&mut self, _: bool, _: usize) -> Result<()> {
        self.rings = None;
        self.geometry.add_polygon(take(&mut self.path));
        Ok(())
    }

    fn curvepolygon_begin(&mut self, size: usize, index: usize) -> Result<()> {
        self.polygon_begin(true, size, index)
    }

    fn curvepolygon_end(&mut self, index: usize) -> Result<()> {
        self.polygon_end(true, index)
    }

    fn triangle_begin(&mut self, is_tagged: bool, size: usize, index: usize) -> Result<()> {
        self.polygon_begin(is_tagged, size, index)
    }

    fn triangle_end(&mut self, is_tagged: bool, index: usize) -> Result<()> {
        self.polygon_end(is_tagged, index)
    }

    /// This bounds geozero's recursion.
    fn geometrycollection_begin(&mut self, _: usize, _: usize) -> Result<()> {
        self.depth += 1;
        if self.depth > MAX_NESTING { fault(too_deep()) } else { Ok(()) }
    }

    fn geometrycollection_end(&mut self, _: usize) -> Result<()> {
        self.depth -= 1;
        Ok(())
    }
}
