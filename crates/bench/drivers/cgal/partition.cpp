// The fewest convex pieces by CGAL's optimal_convex_partition_2, with exact predicates.
//
// Reads a polygon without holes, which is the only case. The output is each piece's number of
// corners, followed by their indices.

#include <map>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Partition_traits_2.h>
#include <CGAL/partition_2.h>

#include "driver.hpp"

using Traits = CGAL::Partition_traits_2<CGAL::Exact_predicates_inexact_constructions_kernel>;
using Point = Traits::Point_2;

int main() {
    std::vector<Point> ring = read_polygon<Point>().front();
    std::map<Point, std::size_t> indices;
    for (std::size_t at = 0; at < ring.size(); ++at) indices[ring[at]] = at;
    if (CGAL::orientation_2(ring.begin(), ring.end()) == CGAL::CLOCKWISE) {
        std::reverse(ring.begin(), ring.end());
    }

    std::vector<Traits::Polygon_2> pieces;
    const auto solve = [&](std::size_t) {
        pieces.clear();
        CGAL::optimal_convex_partition_2(ring.begin(), ring.end(), std::back_inserter(pieces), Traits());
    };
    const auto describe = [&] {
        std::vector<double> numbers;
        for (const auto& piece : pieces) {
            numbers.push_back(piece.size());
            for (const Point& corner : piece.container()) numbers.push_back(indices.at(corner));
        }
        return numbers;
    };
    serve(1, solve, describe);
}
