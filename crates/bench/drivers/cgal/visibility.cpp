// Visible regions by CGAL's triangular expansion, with exact constructions.
//
// Reads a polygon and the viewpoints. A case is one viewpoint, and its output the region's area.

#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arr_walk_along_line_point_location.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Triangular_expansion_visibility_2.h>

#include "driver.hpp"

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Point = Kernel::Point_2;
using Arrangement = CGAL::Arrangement_2<CGAL::Arr_segment_traits_2<Kernel>>;
using Face = Arrangement::Face_const_handle;
using Halfedge = Arrangement::Halfedge_const_handle;
// Regularised, so that regions have no zero-width spikes, like ours.
using Visibility = CGAL::Triangular_expansion_visibility_2<Arrangement, CGAL::Tag_true>;

// CGAL must be told the edge that a viewpoint lies on, or that ends at it. A viewpoint has one
// for each wedge of the interior that it touches, and none if it is strictly inside.
std::vector<Halfedge> edges_at(const Arrangement& map, Face inside, const Point& point) {
    const CGAL::Object found = CGAL::Arr_walk_along_line_point_location<Arrangement>(map).locate(point);
    std::vector<Halfedge> edges;
    if (Halfedge edge; CGAL::assign(edge, found)) {
        edges.push_back(edge->face() == inside ? edge : edge->twin());
    } else if (Arrangement::Vertex_const_handle vertex; CGAL::assign(vertex, found)) {
        auto around = vertex->incident_halfedges();
        for (std::size_t left = vertex->degree(); left > 0; --left, ++around) {
            if (around->face() == inside) edges.push_back(around);
        }
    }
    return edges;
}

Kernel::FT area(const Arrangement& region) {
    Kernel::FT twice = 0;
    for (auto edge = region.halfedges_begin(); edge != region.halfedges_end(); ++edge) {
        if (edge->face()->is_unbounded()) continue;
        const Point &a = edge->source()->point(), &b = edge->target()->point();
        twice += a.x() * b.y() - a.y() * b.x();
        // A lazy sum would grow as deep as the region is long.
        twice.exact();
    }
    return twice / 2;
}

int main() {
    std::vector<Kernel::Segment_2> segments;
    for (const auto& ring : read_polygon<Point>()) {
        for (std::size_t at = 0; at < ring.size(); ++at) {
            segments.emplace_back(ring[at], ring[(at + 1) % ring.size()]);
        }
    }
    const auto viewpoints = read_points<Point>();

    Arrangement map;
    CGAL::insert(map, segments.begin(), segments.end());
    const Face inside = (*map.unbounded_face()->inner_ccbs_begin())->twin()->face();
    const Visibility visibility(map);
    std::vector<std::vector<Halfedge>> edges;
    for (const Point& point : viewpoints) edges.push_back(edges_at(map, inside, point));

    std::vector<Arrangement> regions;
    const auto solve = [&](std::size_t at) {
        regions.resize(std::max<std::size_t>(edges[at].size(), 1));
        if (edges[at].empty()) visibility.compute_visibility(viewpoints[at], inside, regions[0]);
        for (std::size_t wedge = 0; wedge < edges[at].size(); ++wedge) {
            visibility.compute_visibility(viewpoints[at], edges[at][wedge], regions[wedge]);
        }
    };
    const auto describe = [&] {
        double total = 0;
        for (const Arrangement& region : regions) total += CGAL::to_double(area(region).exact());
        return std::vector{total};
    };
    serve(viewpoints.size(), solve, describe);
}
