#include "grammar/pictures/railroad.h"

#include "support/text.h"
#include "support/unicode.h"

#include <algorithm>

namespace tiny::grammar {
namespace {

constexpr int radius = 10, gap = 12, boxHeight = 26, characterWidth = 9, widest = 820;

/// A stretch of track that is entered at (0, 0), and left at (width, 0).
struct Track {
  int width = 0, above = 0, below = 0;
  std::string svg;

  void place(const Track &part, int x, int y) {
    if (!part.svg.empty())
      svg += concat("<g transform=\"translate(", x, ' ', y, ")\">", part.svg, "</g>");
    above = std::max(above, part.above - y);
    below = std::max(below, part.below + y);
  }
  void rail(const auto &...path) { svg += concat("<path d=\"", path..., "\"/>"); }
  /// Points to the right if `direction` is 1, and to the left if it is -1.
  void arrowhead(int x, int y, int direction) {
    svg += concat("<path class=\"tip\" d=\"M", x + 4 * direction, ' ', y, 'l', -8 * direction,
                  " -4v8z\"/>");
  }
};

/// A quarter turn that moves by one radius each way.
std::string turn(int x, int y, bool clockwise) {
  return concat('a', radius, ' ', radius, " 0 0 ", clockwise ? 1 : 0, ' ', x * radius, ' ',
                y * radius);
}

int textWidth(std::string_view text) {
  return characterWidth * static_cast<int>(displayWidth(text));
}

Track box(const Factor &symbol) {
  const bool terminal = symbol.form == Form::Terminal;
  Track track{std::max(boxHeight, textWidth(symbol.name) + 18), boxHeight / 2, boxHeight / 2};
  track.svg =
      concat("<rect class=\"", terminal ? "terminal" : "rule", "\" y=\"", -boxHeight / 2,
             "\" width=\"", track.width, "\" height=\"", boxHeight, "\" rx=\"",
             terminal ? boxHeight / 2 : 0, "\"/><text", symbol.quoted ? " class=\"literal\"" : "",
             " x=\"", track.width / 2, "\" y=\"5\">", escapeXml(symbol.name), "</text>");
  return track;
}

Track inRow(std::span<const Track> parts) {
  Track track;
  for (const Track &part : parts) {
    if (track.width > 0) {
      track.rail('M', track.width, " 0h", gap);
      track.width += gap;
    }
    track.place(part, track.width, 0);
    track.width += part.width;
  }
  return track;
}

/// Rows one under another, each joined to the next by a rail that runs back between them.
Track inRows(const std::vector<Track> &rows) {
  Track track{std::ranges::max(rows, {}, &Track::width).width + 5 * radius};
  track.rail("M0 0h", 2 * radius);
  int y = 0;
  for (std::size_t at = 0; at < rows.size(); ++at) {
    track.place(rows[at], 2 * radius, y);
    const int end = 2 * radius + rows[at].width;
    if (at + 1 == rows.size()) {
      track.rail('M', end, ' ', y, 'H', track.width - 2 * radius, turn(1, -1, false), 'V', radius,
                 turn(1, -1, true));
      break;
    }
    const int back = y + std::max(rows[at].below + gap, 2 * radius);
    const int next = back + std::max(rows[at + 1].above + gap, 2 * radius);
    track.rail('M', end, ' ', y, turn(1, 1, true), 'V', back - radius, turn(-1, 1, true), 'H',
               2 * radius, turn(-1, 1, false), 'V', next - radius, turn(1, 1, false));
    track.arrowhead(end / 2, back, -1);
    y = next;
  }
  return track;
}

Track inSeries(const std::vector<Track> &parts) {
  std::vector<Track> rows;
  for (std::size_t first = 0, end = 0; first < parts.size(); first = end) {
    for (int width = 0; end < parts.size() && (end == first || width + parts[end].width <= widest);)
      width += parts[end++].width + gap;
    rows.push_back(inRow(std::span(parts).subspan(first, end - first)));
  }
  return rows.empty() ? Track{} : rows.size() == 1 ? rows[0] : inRows(rows);
}

/// The first branch runs straight on, and the others hang below it.
Track inParallel(const std::vector<Track> &branches) {
  if (branches.size() == 1)
    return branches[0];
  Track track{std::ranges::max(branches, {}, &Track::width).width + 4 * radius};
  int y = 0;
  for (const Track &branch : branches) {
    const int end = 2 * radius + branch.width;
    if (&branch == &branches.front()) {
      track.rail("M0 0h", 2 * radius, 'M', end, " 0H", track.width);
    } else {
      y = std::max(y + 2 * radius, track.below + gap - 4 + branch.above);
      track.rail("M0 0", turn(1, 1, true), 'V', y - radius, turn(1, 1, false), 'M', end, ' ', y,
                 'H', track.width - 2 * radius, turn(1, -1, false), 'V', radius, turn(1, -1, true));
    }
    track.place(branch, 2 * radius, y);
  }
  return track;
}

/// `body` once or more, with `between` on the way back.
Track loop(const Track &body, const Track &between) {
  const int inner = std::max(body.width, between.width + 3 * radius);
  const int y = std::max(2 * radius, body.below + gap - 4 + between.above);
  const int left = 2 * radius, bodyX = left + (inner - body.width) / 2;
  const int betweenX = left + (inner - between.width) / 2;
  Track track{inner + 4 * radius, 0, y + 4};
  track.rail("M0 0H", bodyX, 'M', bodyX + body.width, " 0H", track.width);
  track.rail('M', left + inner, " 0", turn(1, 1, true), 'V', y - radius, turn(-1, 1, true), 'H',
             betweenX + between.width, 'M', betweenX, ' ', y, 'H', left, turn(-1, -1, true), 'V',
             radius, turn(1, -1, true));
  track.arrowhead(between.width == 0 ? betweenX : betweenX + between.width + 8, y, -1);
  track.place(body, bodyX, 0);
  track.place(between, betweenX, y);
  return track;
}

Track trackOf(const std::vector<Sequence> &alternatives, bool bypass = false);

Track trackOf(const Factor &factor) {
  switch (factor.form) {
  case Form::Group: return trackOf(factor.alternatives);
  case Form::Option: return trackOf(factor.alternatives, /*bypass=*/true);
  case Form::OneOrMore: return loop(trackOf(factor.alternatives), {});
  case Form::ZeroOrMore: return inParallel({Track{}, loop(trackOf(factor.alternatives), {})});
  default: return box(factor);
  }
}

/// Whether the factor looks the same from right to left, as it is read on the way back.
bool isSeparator(const Factor &factor) {
  const auto isOneSymbol = [](const Sequence &s) {
    return s.factors.size() == 1 && s.factors[0].isSymbol();
  };
  return factor.isSymbol() ||
         (factor.form == Form::Group && std::ranges::all_of(factor.alternatives, isOneSymbol));
}

/// `x { x }` and `x { "," x }` are drawn with x only once. Returns how many factors x has, or 0.
std::size_t repeatedLength(std::span<const Factor> before, const Factor &factor) {
  if (factor.form != Form::ZeroOrMore || factor.alternatives.size() != 1)
    return 0;
  const std::span<const Factor> body = factor.alternatives[0].factors;
  const auto comesBefore = [&](std::span<const Factor> x) {
    return x.size() <= before.size() && std::ranges::equal(before.last(x.size()), x);
  };
  if (comesBefore(body))
    return body.size();
  return isSeparator(body[0]) && comesBefore(body.subspan(1)) ? body.size() - 1 : 0;
}

Track trackOf(const Sequence &sequence) {
  const std::span<const Factor> factors = sequence.factors;
  std::vector<Track> parts;
  std::size_t plain = 0; // the last parts that stand for one factor each
  for (std::size_t at = 0; at < factors.size(); ++at) {
    const std::size_t length = repeatedLength(factors.subspan(at - plain, plain), factors[at]);
    if (length == 0) {
      parts.push_back(trackOf(factors[at]));
      ++plain;
      continue;
    }
    const std::vector<Factor> &body = factors[at].alternatives[0].factors;
    const Track repeated = inRow(std::span(parts).last(length));
    parts.resize(parts.size() - length);
    parts.push_back(loop(repeated, length < body.size() ? trackOf(body[0]) : Track{}));
    plain = 0;
  }
  return inSeries(parts);
}

Track trackOf(const std::vector<Sequence> &alternatives, bool bypass) {
  std::vector<Track> branches(bypass ? 1 : 0);
  for (const Sequence &sequence : alternatives)
    branches.push_back(trackOf(sequence));
  return inParallel(branches);
}

/// The rule's track between a buffer stop at each end, under its name.
Track diagramOf(const Rule &rule) {
  constexpr int lead = 24;
  const Track body = trackOf(rule.alternatives);
  Track track{body.width + 2 * lead, 8, 8};
  track.rail("M0 -8v16M0 0h", lead, 'M', lead + body.width, " 0h", lead, "m0 -8v16");
  track.arrowhead(lead / 2, 0, 1);
  track.place(body, lead, 0);
  track.svg += concat("<text class=\"name\" y=\"", -track.above - 10, "\">", escapeXml(rule.name),
                      "</text>");
  track.above += 26;
  track.width = std::max(track.width, textWidth(rule.name));
  return track;
}

constexpr std::string_view style = R"(<style>
.railroad path, .railroad rect { fill: none; stroke: #374151; stroke-width: 1.5 }
.railroad .paper { fill: #fff; stroke: none }
.railroad .tip { fill: #374151; stroke: none }
.railroad .terminal { fill: #fef3c7 }
.railroad .rule { fill: #dbeafe }
.railroad text { font: 14px monospace; fill: #111827; text-anchor: middle }
.railroad .literal { font-weight: bold }
.railroad .name { font-weight: bold; text-anchor: start }
</style>
)";

} // namespace

std::string railroadSvg(std::span<const Rule> rules) {
  constexpr int margin = 12;
  Track page;
  for (const Rule &rule : rules) {
    const Track diagram = diagramOf(rule);
    page.place(diagram, margin, page.below + margin + diagram.above);
    page.width = std::max(page.width, diagram.width + 2 * margin);
    page.svg += '\n';
  }
  const int height = page.below + margin;
  return concat("<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"railroad\" width=\"", page.width,
                "\" height=\"", height, "\" viewBox=\"0 0 ", page.width, ' ', height, "\">\n",
                style, "<rect class=\"paper\" width=\"100%\" height=\"100%\"/>\n", page.svg,
                "</svg>\n");
}

} // namespace tiny::grammar
