//! Degenerate polygons on a small grid.
//!
//! The shell is a patch of lattice triangles, magnified until the holes fit inside as smaller
//! patches. Of the nodes where a ring runs straight on, only some become vertices. A ring that
//! touches one of the others touches the inside of an edge.

use super::lattice::{Lattice, Node, Patch, Triangle, apex_left_of, random_part};
use crate::random::Random;
use crate::ring::{Ring, point};

/// The most nodes on the outline of a hole.
const LARGEST_HOLE: usize = 10;

/// The shell, then `holes` holes.
pub(crate) fn grid(random: &mut Random, n: usize, holes: usize) -> Vec<Ring> {
    // Each hole has three vertices, and together they may use `spare` more.
    let most_in_shell = n - 3 * holes;
    let spare = ((most_in_shell - 3) / 2).min(3 * holes);
    let side = (2 * (most_in_shell - spare)).isqrt() as i32;
    let shell = grow_shell(random, side, most_in_shell - spare);

    let mut scale = 2;
    loop {
        let outline = magnify(&shell.outline, scale);
        let area = shell.triangles.len() * (scale * scale) as usize;
        if outline.len() >= most_in_shell && area >= 6 * holes {
            let mut lattice = Lattice::new(side * scale);
            lattice.connect(&outline);
            let mut rings = grow_holes(random, &mut lattice, &shell, scale, holes, spare);
            if rings.len() == holes {
                let left = n - rings.iter().map(Vec::len).sum::<usize>();
                rings.insert(0, choose_vertices(random, &outline, left));
                return rings;
            }
        }
        scale *= 2;
    }
}

/// A patch with at most `size` nodes on its outline.
fn grow_shell(random: &mut Random, side: i32, size: usize) -> Patch {
    let centre = [side / 2; 2];
    let mut neighbour = centre;
    neighbour[random.below(2)] += if random.coin() { 1 } else { -1 };
    let seed = [centre, neighbour, apex_left_of(centre, neighbour)];
    Lattice::new(side).grow(random, seed, size, true).expect("an empty lattice takes any seed")
}

/// Up to `count` holes: fewer if the shell proves too cramped.
fn grow_holes(
    random: &mut Random,
    lattice: &mut Lattice,
    shell: &Patch,
    scale: i32,
    count: usize,
    mut spare: usize,
) -> Vec<Ring> {
    let mut holes = Vec::with_capacity(count);
    // Chance seldom sets a hole against the middle of another's edge, so such seeds go first.
    let mut leaning = Vec::new();
    for _ in 0..20 * count {
        if holes.len() == count {
            break;
        }
        let seed = random.take(&mut leaning).unwrap_or_else(|| {
            let host = shell.triangles[random.below(shell.triangles.len())];
            random_part(random, host, scale)
        });
        let size = 3 + random.below(1 + spare.min(LARGEST_HOLE - 3));
        if let Some(Patch { outline, .. }) = lattice.grow(random, seed, size, false) {
            let straight = straight_nodes(&outline);
            leaning.extend(straight.iter().map(|&at| triangle_leaning_on(&outline, at)));
            let vertices = outline.len() - straight.len() + random.below(straight.len() + 1) / 2;
            spare -= vertices - 3;
            holes.push(choose_vertices(random, &outline, vertices));
        }
    }
    holes
}

/// The second triangle round a straight node, on the outside of the outline.
///
/// A hole never runs straight through a node on the border, so the triangle is on the lattice.
fn triangle_leaning_on(outline: &[Node], at: usize) -> Triangle {
    let node = outline[at];
    let beyond = apex_left_of(outline[(at + 1) % outline.len()], node);
    [beyond, node, apex_left_of(beyond, node)]
}

/// Every node on the outline once it is `scale` times as large.
fn magnify(outline: &[Node], scale: i32) -> Vec<Node> {
    let edges = outline.iter().zip(outline.iter().cycle().skip(1));
    let nodes_on = |(from, to): (&Node, &Node)| {
        let (from, to) = (*from, *to);
        (0..scale).map(move |step| [0, 1].map(|axis| from[axis] * (scale - step) + to[axis] * step))
    };
    edges.flat_map(nodes_on).collect()
}

/// All corners of the outline, and as many of its straight nodes as make `count` vertices.
fn choose_vertices(random: &mut Random, outline: &[Node], count: usize) -> Ring {
    let mut straight = straight_nodes(outline);
    random.shuffle(&mut straight);
    let mut is_vertex = vec![true; outline.len()];
    straight[..outline.len() - count].iter().for_each(|&at| is_vertex[at] = false);
    let vertices = outline.iter().zip(is_vertex).filter(|&(_, is_vertex)| is_vertex);
    vertices.map(|(&[x, y], _)| point(x.into(), y.into())).collect()
}

/// The places where an outline in unit steps does not turn.
fn straight_nodes(outline: &[Node]) -> Vec<usize> {
    let n = outline.len();
    let is_straight = |&at: &usize| {
        let [before, node, after] = [n - 1, 0, 1].map(|step| outline[(at + step) % n]);
        (0..2).all(|axis| before[axis] + after[axis] == 2 * node[axis])
    };
    (0..n).filter(is_straight).collect()
}
