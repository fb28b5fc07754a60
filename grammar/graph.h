// Directed graphs over small numbers. Nothing here recurses, so a long chain is safe.
#pragma once

#include "grammar/terminal_set.h"

namespace tiny::grammar {

using Vertex = std::uint32_t;
/// For each vertex, those that its edges lead to.
using Graph = std::vector<std::vector<Vertex>>;

/// The strongly connected components, each after all those that it leads to (Tarjan).
std::vector<std::vector<Vertex>> components(const Graph &graph);

/// Makes each set include the sets of all the vertices that its own vertex leads to.
void includeAlongEdges(const Graph &graph, std::vector<TerminalSet> &sets);

std::vector<bool> reachableFrom(const Graph &graph, Vertex start);

/// Whether each vertex can be left and reached again.
std::vector<bool> onCycle(const Graph &graph);

/// A shortest path of one edge or more, with both its ends. Empty if there is none.
std::vector<Vertex> shortestPath(const Graph &graph, Vertex from, Vertex to);

} // namespace tiny::grammar
