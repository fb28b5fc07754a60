#include "parser/recovery/search.h"

#include "lexer/classic.h"
#include "parser/recovery/layout.h"
#include "support/diagnostic_kinds.h"

#include <algorithm>
#include <set>

namespace tiny::recovery {
namespace {

/// One token put in, taken out, or both.
struct Change {
  std::size_t at;
  bool removes;
  std::optional<TokenKind> adds;
  double cost = 0; ///< the lower, the likelier
};

class Search {
public:
  Search(Draft &draft, const Style &style)
      : draft_(draft), style_(style), error_(draft.position()),
        horizon_(draft.remainingAfter(error_, trialLength)),
        best_(draft.remainingAfter(error_, shortestTrial)) {}

  std::optional<Trial> run(std::size_t earliest) {
    const std::set<std::size_t> places = suspects();
    for (auto at = places.lower_bound(earliest); at != places.end() && *at <= error_; ++at)
      tryAllAt(*at);
    if (tied_.empty())
      return std::nullopt;
    const Layout before = Layout::before(draft_, tied_.front().at);
    for (Change &change : tied_)
      change.cost = costOf(change, before);
    Change winner = *std::ranges::min_element(tied_, {}, &Change::cost);
    while (!winner.removes && winner.at < error_ && draft_[winner.at].kind == winner.adds &&
           !tokenClasses.contains(*winner.adds))
      ++winner.at; // or the message would expect an 'end' and find one
    return Trial{explained(winner), best_, discards(winner)};
  }

private:
  /// The words just before the error, and those further back where a slip can go unnoticed.
  std::set<std::size_t> suspects() const {
    constexpr std::size_t lookBack = 10, most = 6;
    std::set<std::size_t> places;
    for (std::size_t at = error_ - std::min(error_, lookBack); at <= error_; ++at)
      places.insert(at);
    for (std::size_t at = draft_.clauseStart(error_); at < error_ && places.size() < 50; ++at)
      places.insert(at);
    const Layout layout = Layout::before(draft_, error_ + 1);
    const auto addLast = [&](const auto &items, const auto &indexOf) {
      for (const auto &item : std::span(items).last(std::min(most, items.size())))
        places.insert({indexOf(item) - 1, indexOf(item), indexOf(item) + 1});
    };
    addLast(layout.open, [](const Layout::Construct &construct) { return construct.opener; });
    addLast(layout.brackets, std::identity());
    addLast(layout.surprises, std::identity());
    if (const auto construct = layout.unclosed())
      places.insert({construct->opener, *construct->leftAt});
    return places;
  }

  void tryAllAt(std::size_t at) {
    const bool removable = draft_[at].kind != EndOfFile;
    if (removable)
      attempt({at, true, std::nullopt});
    TokenSet candidates = draft_.expectedAt(at) - TokenSet{EndOfFile};
    if (draft_.unit.dialect == Dialect::Classic)
      candidates = candidates & classicTokens;
    for (const TokenKind kind : candidates.members()) {
      attempt({at, false, kind});
      if (removable && kind != draft_[at].kind)
        attempt({at, true, kind});
    }
  }

  void attempt(const Change &change) {
    const auto added = change.adds ? std::span(&*change.adds, 1) : std::span<const TokenKind>();
    const std::size_t remaining =
        draft_.tryOut(change.at, added, change.at + change.removes, horizon_);
    if (remaining < best_)
      tied_.clear();
    if (remaining <= best_) {
      best_ = remaining;
      tied_.push_back(change);
    }
  }

  Patch patchFor(const Change &change) const {
    constexpr TokenSet ownLine = {Begin, Repeat, End, Else};
    constexpr TokenSet leading = first::statement | first::program | TokenSet{Until, Elsif, Bar};
    Patch patch(draft_);
    const Word &next = draft_[change.at];
    if (!change.adds)
      return patch.erase(change.at, change.at + 1);
    if (change.removes)
      return patch.replace(change.at, *change.adds);
    const bool operand = first::factor.contains(*change.adds) &&
                         !draft_.expectedAt(change.at).includes(first::statement);
    if (ownLine.contains(*change.adds) && next.startsLine && next.kind != Semicolon)
      return patch.addLine(change.at, {*change.adds},
                           draft_[change.at - 1].indent < next.indent ? change.at - 1 : change.at);
    const bool leads =
        leading.contains(*change.adds) && !(operand && follow::statement.contains(next.kind));
    if (next.kind != EndOfFile &&
        (leads || *change.adds == LeftParen || (next.startsLine && next.kind == Semicolon)))
      return patch.prepend(change.at, {*change.adds});
    return patch.append(change.at, {*change.adds});
  }

  /// How unlikely it is that the author meant the changed text and slipped into the written one.
  double costOf(const Change &change, Layout layout) const {
    constexpr double strayToken = 4.5, lostWork = 1, layoutSurprise = 3;
    constexpr TokenSet rare = {Downto, Put, StarStar, Caret, Break, Return, External};
    const Splice splice = patchFor(change).splices.front();
    const auto words = [&](std::size_t from, std::size_t to, bool changed) {
      std::vector<Word> run;
      for (std::size_t at = from; at != to; ++at) {
        if (changed && at == splice.from)
          run.insert(run.end(), splice.words.begin(), splice.words.end());
        if (!changed || at < splice.from || at >= splice.to)
          run.push_back(draft_[at]);
      }
      return run;
    };
    const std::size_t from = change.at - 2, to = std::min(change.at + 4, draft_.size());
    double cost =
        style_.oddness(words(from, to, true), false) - style_.oddness(words(from, to, false), true);
    // Any token can be left out, but writing one particular wrong token is one chance in many.
    const bool doubled = !change.adds && draft_[change.at].kind == draft_[change.at + 1].kind;
    cost += change.removes && !doubled ? strayToken : 0;
    cost += discards(change) && !doubled ? lostWork : 0;
    cost += change.adds && rare.contains(*change.adds) ? 1 : 0;

    layout.surprises.clear();
    for (const Word &word : words(tied_.front().at, std::min(error_ + 60, draft_.size()), true))
      layout.see(word, 0);
    return cost + layoutSurprise * static_cast<double>(layout.surprises.size());
  }

  /// Removing either of two equal neighbours, for one, comes to the same thing.
  bool sameOutcome(const Change &a, const Change &b) const {
    if (a.removes != b.removes || a.adds != b.adds || (a.removes && a.adds))
      return a.at == b.at && a.removes == b.removes && a.adds == b.adds;
    for (std::size_t at = std::min(a.at, b.at); at < std::max(a.at, b.at); ++at)
      if (a.adds ? draft_[at].kind != *a.adds : draft_.text(at) != draft_.text(at + 1))
        return false;
    return true;
  }

  bool isOperator(const Change &change) const {
    return binaryOperators.contains(*change.adds) &&
           draft_.expectedAt(change.at).includes(written::term);
  }

  bool discards(const Change &change) const {
    return change.removes && (tokenClasses - TokenSet{Stray}).contains(draft_[change.at].kind);
  }

  /// Whether the change drops a `repeat`, or ends one where its lines show no end.
  bool altersLoop(const Change &change) const {
    const Word &word = draft_[change.at];
    if (change.removes)
      return word.kind == Repeat;
    if (change.adds != Until)
      return false;
    const Layout layout = Layout::before(draft_, change.at);
    return layout.open.empty() || (word.startsLine ? word.indent > layout.open.back().indent
                                                   : layout.open.back().spansLines);
  }

  Patch explained(const Change &change) const {
    const auto isRival = [&](const Change &other) { return !sameOutcome(change, other); };
    const auto isEqualRival = [&](const Change &other) {
      return isRival(other) && !(other.removes && other.adds && !change.removes);
    };
    const bool invents = change.adds && (tokenClasses.contains(*change.adds) || isOperator(change));
    const bool sure = !invents && !discards(change) && !altersLoop(change) &&
                      std::ranges::none_of(tied_, isEqualRival) &&
                      (best_ == horizon_ || draft_.remaining() - best_ >= 10);

    Patch patch = patchFor(change);
    if (!sure || std::ranges::any_of(tied_, isRival))
      patch.distrust();
    describeError(patch, change, sure);
    const std::string found = draft_.found(change.at);
    if (!change.adds)
      patch.fix("remove " + found, sure);
    else if (!tokenClasses.contains(*change.adds))
      patch.fix(change.removes ? concat("replace ", found, " by ", describe(*change.adds))
                               : "add " + describe(*change.adds),
                sure);
    return patch;
  }

  /// What could stand where the change adds its token, going by all the changes that tie with it.
  std::string describeWanted(const Change &change) const {
    if (isOperator(change))
      return describeExpected(binaryOperators);
    if (tokenClasses.contains(*change.adds))
      return describeExpected(draft_.expectedAt(change.at) &
                              (first::statement | first::expression | first::type));
    TokenSet rivals;
    for (const Change &other : tied_)
      if (other.at == change.at && other.removes == change.removes && other.adds)
        rivals = rivals | TokenSet{*other.adds};
    return keywords.includes(rivals) && rivals.members().size() <= 3 ? describeExpected(rivals)
                                                                     : describe(*change.adds);
  }

  void describeError(Patch &patch, const Change &change, bool sure) const {
    // Blaming an earlier token of the line on a guess would mislead; the plain facts never do.
    bool plainFacts =
        !sure && change.at < error_ &&
        !(draft_[change.at].startsLine && (!change.removes || draft_[change.at].kind == End));
    for (std::size_t at = change.at + 1; at < error_; ++at)
      plainFacts &= !draft_[at].startsLine;
    const std::size_t at = plainFacts ? error_ : change.at;
    const std::string_view context = draft_.recogniser.context(draft_.stateAt(at));
    const std::string found = draft_.found(at);
    if (change.adds && !plainFacts) {
      const Range place =
          change.removes ? draft_[at].range : patch.splices.front().words.front().range;
      patch.explain(change.removes ? diag::unexpectedToken : diag::missingToken, place,
                    describeWanted(change), context, found);
      noteOpener(draft_, at, *change.adds, patch.error);
    } else if (at < error_) {
      patch.explain(diag::extraToken, draft_[at].range, found, context);
    } else {
      const TokenSet expected = draft_.expectedAt(at);
      const bool missing =
          plainFacts && (draft_[at].startsLine || follow::statement.contains(draft_[at].kind));
      patch.explain(missing ? diag::missingToken : diag::unexpectedToken,
                    missing ? draft_.gapBefore(at) : draft_[at].range, describeExpected(expected),
                    context, found);
      for (const TokenKind closer : (expected & TokenSet{RightParen, RightBracket}).members())
        if (missing)
          noteOpener(draft_, at, closer, patch.error);
    }
  }

  Draft &draft_;
  const Style &style_;
  std::size_t error_;
  std::size_t horizon_;
  std::size_t best_;         ///< the fewest words that any change has left
  std::vector<Change> tied_; ///< the changes that leave so few, from left to right
};

} // namespace

std::optional<Trial> searchRepair(Draft &draft, const Style &style, std::size_t earliest) {
  return Search(draft, style).run(earliest);
}

} // namespace tiny::recovery
