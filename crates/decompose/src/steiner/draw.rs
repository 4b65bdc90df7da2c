//! Reading the best patterns out of the tables, and drawing their cuts.
//!
//! This retraces the [recurrence](super::search). The tables hold no point for a Y, only the cones
//! that it must lie in, so each is constructed here. Any point of those cones will do.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use super::heading::Cone;
use super::notches::{ExtendedNotch, Notches};
use super::run::Run;
use super::tables::{Children, Pattern, Spanning, Subtree, SubtreeId, Tables};
use super::x3::X3;
use crate::DecomposeError;
use crate::drawing::{Cuts, PointId};
use crate::request::Budget;

pub(super) fn patterns(
    notches: &Notches,
    tables: &Tables,
    cuts: &mut Cuts,
    budget: &mut Budget,
) -> Result<(), DecomposeError> {
    let most_in = |run: Range<usize>| tables.most(Run::forward(run));
    let mut pen = Pen { notches, tables, cuts, budget };
    let mut runs = Vec::from_iter(core::iter::once(0..notches.len()));
    while let Some(Range { start, end }) = runs.pop() {
        let most = most_in(start..end);
        if most == 0 {
            continue;
        }
        let is_best =
            |it: &&Spanning| it.end <= end && most_in(start..it.end) + most_in(it.end..end) == most;
        let Some(spanning) = tables.spanning(start).iter().find(is_best) else {
            runs.push(start + 1..end);
            continue;
        };
        // The other patterns lie between this one's notches, and after them.
        let mut used = pen.pattern(spanning.pattern)?;
        used.sort_unstable();
        used.dedup();
        debug_assert_eq!([used[0], used[used.len() - 1] + 1], [start, spanning.end]);
        used.push(end);
        let between = used.windows(2).map(|pair| pair[0] + 1..pair[1]);
        debug_assert_eq!(between.clone().map(most_in).sum::<u32>() + 1, most, "it leaves room");
        runs.extend(between);
    }
    Ok(())
}

struct Pen<'a, 'mesh, 'job> {
    notches: &'a Notches<'a>,
    tables: &'a Tables,
    cuts: &'a mut Cuts<'mesh>,
    budget: &'a mut Budget<'job>,
}

impl Pen<'_, '_, '_> {
    /// Draws a pattern, and returns its notches, some perhaps twice.
    fn pattern(&mut self, pattern: Pattern) -> Result<Vec<usize>, DecomposeError> {
        let tables = self.tables;
        let mut subtrees = match pattern {
            Pattern::Notch(subtrees) => subtrees.to_vec(),
            Pattern::Cut([from, to]) => {
                self.cut(tables[from].root.notch, to)?;
                vec![from, to]
            }
            Pattern::Point(subtrees) => {
                self.x3(subtrees.map(|subtree| tables[subtree].root))?;
                subtrees.to_vec()
            }
            Pattern::X4(forks @ [one, other]) => {
                self.cuts.join_inner_points(one.triangle, [one.point, other.point], self.budget)?;
                for fork in forks {
                    self.join(&fork.notches, fork.point)?;
                }
                return Ok([one.notches, other.notches].concat());
            }
        };
        let mut used = Vec::new();
        while let Some(subtree) = subtrees.pop() {
            let Subtree { root: ExtendedNotch { notch, .. }, arm, children } = tables[subtree];
            used.push(notch);
            match children {
                Children::None => {}
                Children::One(child) => {
                    self.cut(notch, child)?;
                    subtrees.push(child);
                }
                Children::Two([second, third]) => {
                    // The root's second cut relies on the arm's very heading.
                    let root = ExtendedNotch { notch, cone: Cone { first: arm, last: arm } };
                    self.x3([root, tables[second].root, tables[third].root])?;
                    subtrees.extend([second, third]);
                }
            }
        }
        Ok(used)
    }

    /// Cuts from a notch to the root of a subtree.
    fn cut(&mut self, notch: usize, to: SubtreeId) -> Result<(), DecomposeError> {
        self.join(&[notch], self.notches.vertex(self.tables[to].root.notch))
    }

    /// Adds a point, and cuts to it from three notches.
    fn x3(&mut self, corners: [ExtendedNotch; 3]) -> Result<(), DecomposeError> {
        let points = &mut self.cuts.points;
        let point = X3::new(self.notches, points, corners).and_then(|x3| x3.shared_point(points));
        debug_assert!(point.is_some(), "the search found these cones to share a point");
        let Some(point) = point.map(|point| points.push(point)) else { return Ok(()) };
        self.join(&corners.map(|corner| corner.notch), point)
    }

    fn join(&mut self, notches: &[usize], point: PointId) -> Result<(), DecomposeError> {
        let mut vertices = notches.iter().map(|&notch| self.notches.vertex(notch));
        vertices.try_for_each(|vertex| self.cuts.join(vertex, point, self.budget))
    }
}
