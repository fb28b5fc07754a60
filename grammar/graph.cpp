#include "grammar/graph.h"

#include <algorithm>

namespace tiny::grammar {

constexpr Vertex none = ~Vertex{0};

static void forEachComponent(const Graph &graph, const auto &visit) {
  struct Visit {
    Vertex vertex;
    Vertex depth; ///< the size of `open` once the vertex was on it
    std::size_t nextEdge = 0;
  };
  std::vector<Vertex> low(graph.size(), 0), open; // low is 0 before a visit, `none` when finished
  std::vector<Visit> visits;
  const auto enter = [&](Vertex vertex) {
    open.push_back(vertex);
    low[vertex] = static_cast<Vertex>(open.size());
    visits.push_back({vertex, low[vertex]});
  };
  for (Vertex root = 0; root < graph.size(); ++root) {
    if (low[root] == 0)
      enter(root);
    while (!visits.empty()) {
      auto &[vertex, depth, nextEdge] = visits.back();
      if (nextEdge == graph[vertex].size()) {
        if (low[vertex] == depth) {
          const auto component = std::span<const Vertex>(open).subspan(depth - 1);
          visit(component);
          for (const Vertex member : component)
            low[member] = none;
          open.resize(depth - 1);
        }
        visits.pop_back();
      } else if (const Vertex next = graph[vertex][nextEdge]; low[next] == 0) {
        enter(next);
      } else {
        low[vertex] = std::min(low[vertex], low[next]);
        ++nextEdge;
      }
    }
  }
}

std::vector<std::vector<Vertex>> components(const Graph &graph) {
  std::vector<std::vector<Vertex>> result;
  forEachComponent(graph, [&](std::span<const Vertex> members) {
    result.emplace_back(members.begin(), members.end());
  });
  return result;
}

void includeAlongEdges(const Graph &graph, std::vector<TerminalSet> &sets) {
  // The members of a component include one another, so they all end with the same set.
  forEachComponent(graph, [&](std::span<const Vertex> component) {
    TerminalSet &shared = sets[component.front()];
    for (const Vertex member : component)
      for (const Vertex next : graph[member])
        shared.insertAll(sets[next]);
    for (const Vertex member : component.subspan(1))
      sets[member] = shared;
  });
}

/// For each vertex that an edge or more lead to from `start`, the one before it on a shortest path.
static std::vector<Vertex> predecessors(const Graph &graph, Vertex start) {
  std::vector<Vertex> before(graph.size(), none), queue{start};
  for (std::size_t at = 0; at < queue.size(); ++at)
    for (const Vertex next : graph[queue[at]])
      if (before[next] == none) {
        before[next] = queue[at];
        queue.push_back(next);
      }
  return before;
}

std::vector<bool> reachableFrom(const Graph &graph, Vertex start) {
  std::vector<bool> reached;
  for (const Vertex before : predecessors(graph, start))
    reached.push_back(before != none);
  reached[start] = true;
  return reached;
}

std::vector<bool> onCycle(const Graph &graph) {
  std::vector<bool> result(graph.size());
  for (const std::vector<Vertex> &component : components(graph))
    for (const Vertex member : component)
      result[member] = component.size() > 1 || std::ranges::count(graph[member], member) > 0;
  return result;
}

std::vector<Vertex> shortestPath(const Graph &graph, Vertex from, Vertex to) {
  const std::vector<Vertex> before = predecessors(graph, from);
  if (before[to] == none)
    return {};
  std::vector<Vertex> path{to};
  do
    path.push_back(before[path.back()]);
  while (path.back() != from);
  std::ranges::reverse(path);
  return path;
}

} // namespace tiny::grammar
