//! Every algorithm and option against exact checkers and brute force.

mod approximate;
mod checks;
mod choice;
mod exact;
mod growth;
mod heuristics;
mod inputs;
mod limits;
mod max_vertices;
mod parts;
mod rectilinear;
mod reduction;
mod rounding;
mod shapes;
mod steiner;
