//! Colours pieces so that neighbours differ.

use super::HUES;

/// A hue for each piece: the least used one that no neighbour has. Linear time.
pub(super) fn hues(neighbours: &[Vec<usize>]) -> Vec<usize> {
    let mut hues = vec![None; neighbours.len()];
    let mut uses = [0_usize; HUES];
    for piece in peeling_order(neighbours).into_iter().rev() {
        let is_taken = |hue| neighbours[piece].iter().any(|&other| hues[other] == Some(hue));
        let hue = (0..HUES).min_by_key(|&hue| (is_taken(hue), uses[hue])).unwrap_or(0);
        uses[hue] += 1;
        hues[piece] = Some(hue);
    }
    hues.into_iter().map(Option::unwrap_or_default).collect()
}

/// Orders pieces so that each has fewer than [`HUES`] neighbours after it. Only a graph that is not
/// planar can leave some out.
fn peeling_order(neighbours: &[Vec<usize>]) -> Vec<usize> {
    let mut degrees: Vec<_> = neighbours.iter().map(Vec::len).collect();
    let mut order: Vec<_> = (0..degrees.len()).filter(|&piece| degrees[piece] < HUES).collect();
    let mut peeled = 0;
    while let Some(&piece) = order.get(peeled) {
        peeled += 1;
        for &other in &neighbours[piece] {
            degrees[other] -= 1;
            if degrees[other] == HUES - 1 {
                order.push(other);
            }
        }
    }
    order
}

#[cfg(test)]
mod tests {
    use super::hues;

    /// Each new node goes inside a triangle, which gives the densest planar graphs.
    #[test]
    fn neighbours_differ_in_dense_planar_graphs() {
        let mut rng = fastrand::Rng::with_seed(1);
        for size in 3..200 {
            let mut neighbours = vec![vec![1, 2], vec![0, 2], vec![0, 1]];
            let mut triangles = vec![[0, 1, 2]];
            for new in 3..size {
                let corners @ [a, b, c] = triangles.swap_remove(rng.usize(..triangles.len()));
                triangles.extend([[a, b, new], [b, c, new], [c, a, new]]);
                corners.iter().for_each(|&corner| neighbours[corner].push(new));
                neighbours.push(corners.to_vec());
            }
            let hues = hues(&neighbours);
            for (node, others) in neighbours.iter().enumerate() {
                assert!(others.iter().all(|&other| hues[other] != hues[node]), "{size}: {node}");
            }
        }
    }
}
