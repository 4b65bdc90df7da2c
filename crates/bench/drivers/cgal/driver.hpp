// What the CGAL drivers share: reading the input, and answering requests.
// `src/compare/driver/mod.rs` states the protocol.

#pragma once

#include <ctime>
#include <iostream>
#include <string>
#include <vector>

template <class Point> std::vector<Point> read_points() {
    std::size_t count = 0;
    std::cin >> count;
    std::vector<Point> points;
    for (double x, y; points.size() < count && std::cin >> x >> y;) points.emplace_back(x, y);
    return points;
}

// Open rings of either winding, the shell first.
template <class Point> std::vector<std::vector<Point>> read_polygon() {
    std::size_t count = 0;
    std::cin >> count;
    std::vector<std::vector<Point>> rings(count);
    for (auto& ring : rings) ring = read_points<Point>();
    return rings;
}

// `solve(case)` keeps its output, and is all that is timed. `describe()` turns that into numbers.
template <class Solve, class Describe> void serve(std::size_t cases, Solve solve, Describe describe) {
    std::cout.precision(17);
    std::cout << std::endl;
    for (std::string request; std::cin >> request; std::cout << std::endl) {
        if (request == "time") {
            const auto start = std::clock();
            for (std::size_t at = 0; at < cases; ++at) solve(at);
            std::cout << double(std::clock() - start) / CLOCKS_PER_SEC;
        } else if (std::size_t at; std::cin >> at) {
            solve(at);
            for (double number : describe()) std::cout << number << ' ';
        }
    }
}
