//! What all jobs have in common.

use polyhew_overlay::{Operation, SnapOptions};
use polyhew_polygon::{FillRule, Limits, Rings};
use polyhew_repair::{Method, Options};

/// How a record becomes valid polygons, and how much a job may take.
///
/// ```
/// use polyhew_layer::{Job, Repair, Rings, Settings};
///
/// let square = |x: f64| Rings::new(vec![[x, 0.], [x + 4., 0.], [x + 4., 4.], [x, 4.]], vec![]);
/// let mut settings = Settings::default();
/// settings.snap = Some(0.01);
/// let welded = Repair.run(vec![square(0.), square(4.001)].into(), &settings).result?;
/// assert_eq!(welded.polygons.len(), 1);
/// # Ok::<(), polyhew_layer::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Settings {
    /// Refuses invalid polygons, and polygons of one record that overlap.
    pub strict: bool,
    /// What is inside the rings. Contours have their own rule.
    pub fill_rule: Option<FillRule>,
    /// How rings are read. By default that is by winding if there is a rule, and otherwise by nesting,
    /// or for a [`Floor`](crate::Floor) by structure.
    pub method: Option<Method>,
    /// Closes the gaps and slivers that are narrower than this.
    pub snap: Option<f64>,
    /// Takes the union of a record's polygons, which are then free to overlap. It goes with
    /// [appending](crate::Geometry::append) all records to one.
    pub merge: bool,
    /// Forgets all heights.
    pub drop_z: bool,
    /// They hold for each step on each record.
    pub limits: Limits,
}

impl Settings {
    /// For the jobs that are flat.
    pub(crate) fn seen_from_above(&self) -> Self {
        Self { drop_z: true, ..*self }
    }

    /// Whether these polygons would be left as they are, if they are valid and apart.
    pub(crate) fn would_keep(&self, polygons: &[Rings]) -> bool {
        let is_plain =
            |rings: &Rings| rings.z.is_empty() && rings.fill.is_none() && rings.clips.is_empty();
        self.fill_rule.is_none()
            && self.snap.is_none()
            && !self.merge
            && polygons.iter().all(is_plain)
    }

    pub(crate) fn snap_options(&self) -> Option<SnapOptions> {
        self.snap.map(|distance| SnapOptions::new(distance).limits(self.limits))
    }

    /// How far from a polygon another can be, and still have a bearing on how it is snapped. Both may
    /// move, and so may what they move toward.
    pub(crate) fn snap_reach(&self) -> f64 {
        self.snap.map_or(0.0, |distance| 4.0 * distance)
    }

    pub(crate) fn overlay_options(&self, operation: Operation) -> polyhew_overlay::Options {
        polyhew_overlay::Options::new(operation).limits(self.limits)
    }

    pub(crate) fn repair_options(&self, rings: &Rings) -> Options {
        let options = match (rings.fill, self.fill_rule) {
            (Some(rule), _) => Options::new(rule),
            (None, Some(rule)) => Options::new(rule).method(self.method.unwrap_or(Method::Winding)),
            (None, None) => self.method.unwrap_or_default().into(),
        };
        options.limits(self.limits)
    }
}
