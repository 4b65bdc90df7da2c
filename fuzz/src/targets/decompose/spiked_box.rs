//! A square with a vertex at every whole step of its sides, and spikes that reach in from there.

use arbitrary::Arbitrary;
use polyhew_decompose::Polygon;

use crate::Xy;
use crate::inputs::pick;

/// From this many reflex vertices, the reduction shoots its rays in an index.
const FEWEST_TO_INDEX: u8 = 16;

/// Lines through two tips often meet a vertex.
#[derive(Arbitrary, Debug)]
pub(crate) struct SpikedBox {
    pocket: u8,
    size: u8,
    count: u8,
    spikes: [Spike; 10],
}

#[derive(Arbitrary, Debug)]
struct Spike {
    tip: [u8; 2],
    /// Another spike, at whose tip this one points if it can.
    aim: u8,
    /// How far its base is moved along the ring, and how many vertices that takes away.
    shift: i8,
    width: u8,
}

impl SpikedBox {
    /// Counter-clockwise from the origin, without repeats. A spike that does not fit is left out.
    pub(super) fn ring(&self) -> Vec<Xy> {
        let size = 6 + self.size % 16;
        let sides = |step: u8| [[step, 0], [size, step], [size - step, size], [0, size - step]];
        let side = |side: usize| (0..size).map(move |step| sides(step)[side].map(f64::from));
        let mut ring = Vec::from_iter((0..4).flat_map(side));
        let spikes = &self.spikes[..3 + usize::from(self.count % 8)];
        let tip = |spike: &Spike| spike.tip.map(|byte| f64::from(1 + byte % (size - 1)));
        for spike in spikes {
            let aim = tip(&spikes[usize::from(spike.aim) % spikes.len()]);
            let spiked = spike.added_to(&ring, tip(spike), aim);
            if !ring.contains(&tip(spike)) && Polygon::new(&spiked, &[]).is_ok() {
                ring = spiked;
            }
        }
        if let Some(reflex) = pick(&[None, Some(4), Some(FEWEST_TO_INDEX)], self.pocket) {
            ring.extend(pocket(reflex));
        }
        ring
    }
}

impl Spike {
    fn added_to(&self, ring: &[Xy], tip: Xy, aim: Xy) -> Vec<Xy> {
        let alignment = |&at: &usize| {
            let [x, y] = [0, 1].map(|axis| ring[at][axis] - tip[axis]);
            // The cosine with the way back from the aim, but for a constant factor.
            (1e3 * (x * (tip[0] - aim[0]) + y * (tip[1] - aim[1])) / x.hypot(y)) as i64
        };
        let behind = (0..ring.len()).max_by_key(alignment).unwrap_or(0);
        let base = behind.saturating_add_signed((self.shift % 8).into()).clamp(1, ring.len());
        let end = ring.len().min(base + usize::from(self.width % 8).saturating_sub(4));
        [&ring[..base], &[tip], &ring[end..]].concat()
    }
}

/// A room behind the box's last edge, with about so many reflex vertices. Within sight, their rays
/// would keep so much of the box that no fault could show. A power of two makes them exact.
fn pocket(reflex: u8) -> impl Iterator<Item = Xy> {
    let top = f64::from(reflex);
    let bulge = move |y: f64| [y * (y - 2.0 * top) / (top * top), 1.0 + y];
    (1..=reflex).map(f64::from).map(bulge).chain([[-2.0, top], [-2.0, 0.0]])
}
