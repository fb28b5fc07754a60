// At each error there are three things to try: a known habit (habits.h), the best change of one
// token (search.h), and when both fail, skipping (skip.h).
#include "parser/recovery/repair.h"

#include "lexer/classic.h"
#include "parser/recovery/c_declarations.h"
#include "parser/recovery/habits.h"
#include "parser/recovery/search.h"
#include "parser/recovery/skip.h"
#include "support/diagnostic_kinds.h"

#include <algorithm>

namespace tiny::recovery {
namespace {

class Repairer {
public:
  Repairer(std::vector<Word> words, Unit &unit, Trace *trace, bool hasCDeclarations)
      : draft_(std::move(words), unit), style_(draft_), trace_(trace),
        hasCDeclarations_(hasCDeclarations), searchBudget_(20'000'000 + 50 * draft_.size()),
        habitBudget_(searchBudget_ + 500 * draft_.size()) {}

  std::vector<Token> run() {
    for (draft_.advance(); draft_.remaining() > 0; draft_.advance())
      commit(choose());
    dropOverruledErrors();
    return draft_.tokens();
  }

private:
  /// How a habit fares: its patch, followed by those of any habits that the parse then meets.
  struct Outcome {
    std::size_t remaining;
    std::size_t uncommon;
    std::size_t patches;
    auto operator<=>(const Outcome &) const = default;
  };

  Patch choose() {
    // Past its budget each kind of search stops for good, so that junk takes linear time.
    if (draft_.work() > habitBudget_ || skips_ > mostSkips)
      return skipAhead(draft_, false);
    // One habit need not gain ground, but a run of them must, or they could undo each other for
    // ever.
    stalled_ = draft_.remaining() < fewestRemaining_ ? 0 : stalled_ + 1;
    fewestRemaining_ = std::min(fewestRemaining_, draft_.remaining());
    const std::vector<Patch> habits =
        stalled_ < longestChain ? usableHabits() : std::vector<Patch>();
    const std::size_t horizon = draft_.remainingAfter(draft_.position(), trialLength);
    for (const Patch &habit : habits)
      if (follow(habit, horizon, 1).remaining <= horizon)
        return habit;

    std::optional<Trial> trial;
    if (draft_.work() <= searchBudget_)
      trial = searchRepair(draft_, style_, earliest_);
    // A habit wins if, helped by more habits, it gets as far as the search does. Where one harmless
    // change explains everything, they must all be common ones.
    const bool explained = trial && trial->remaining <= horizon && !trial->discards;
    const std::size_t needed =
        trial ? trial->remaining : draft_.remainingAfter(draft_.position(), 2);
    const std::size_t goal = std::min(needed, draft_.remainingAfter(draft_.position(), 12));
    std::optional<Patch> best;
    Outcome bestOutcome{needed + 1, 0, 0};
    for (const Patch &habit : habits) {
      const Outcome outcome = follow(habit, goal, longestChain);
      if (outcome < bestOutcome && !(explained && outcome.uncommon > 0)) {
        bestOutcome = outcome;
        best = habit;
      }
    }
    skips_ += !best && !trial;
    return best ? *best : trial ? trial->patch : skipAhead(draft_, true);
  }

  std::vector<Patch> usableHabits() {
    std::vector<Patch> habits = Habits(draft_).all();
    const auto unusable = [&](const Word &word) {
      return draft_.unit.dialect == Dialect::Classic && !classicTokens.contains(word.kind);
    };
    std::erase_if(habits, [&](const Patch &habit) {
      return std::ranges::any_of(
          habit.splices, [&](const Splice &s) { return std::ranges::any_of(s.words, unusable); });
    });
    return habits;
  }

  /// Tries a patch out, then up to `patches - 1` more habits, and leaves the draft as it was.
  Outcome follow(const Patch &patch, std::size_t goal, std::size_t patches) {
    const std::vector<Splice> undo = patch.apply();
    draft_.advance(goal);
    Outcome outcome{std::max(draft_.remaining(), goal), !patch.common, 1};
    if (outcome.remaining > goal && patches > 1) {
      if (const std::optional<Patch> next = furthestHabit(goal)) {
        outcome = follow(*next, goal, patches - 1);
        outcome.uncommon += !patch.common;
        ++outcome.patches;
      }
    }
    for (const Splice &splice : undo)
      draft_.apply(splice);
    draft_.advance();
    return outcome;
  }

  std::optional<Patch> furthestHabit(std::size_t goal) {
    std::optional<Patch> best;
    std::size_t fewest = draft_.remaining() + 1;
    for (const Patch &habit : usableHabits()) {
      if (const std::size_t remaining = follow(habit, goal, 1).remaining; remaining < fewest) {
        fewest = remaining;
        best = habit;
      }
    }
    return best;
  }

  void commit(const Patch &patch) {
    const bool trusted = !patch.error.fixes.empty() && patch.error.fixes.front().sure;
    if (!isEcho(patch, trusted))
      errors_.push_back(patch.error);
    if (patch.overrules)
      overruled_.push_back(*patch.overrules);
    if (trace_)
      trace_->repairs.push_back({patch.error.range, patch.error.fixes.empty()
                                                        ? patch.error.message
                                                        : patch.error.fixes.front().description});
    patch.apply();
    earliest_ = patch.splices.front().from + 1;
    doubtful_ =
        trusted ? std::nullopt
                : std::optional(patch.splices.front().from + patch.splices.front().words.size());
  }

  /// Whether this error only repeats the lexer's, or follows from a guess earlier in its clause.
  bool isEcho(const Patch &patch, bool trusted) {
    const std::size_t error = draft_.position();
    if (patch.overrules)
      return false;
    if (patch.error.id == diag::reservedWord.id)
      return !reservedWords_.insert(patch.splices.front().words.front().name).second;
    if (patch.error.id == diag::missingBegin.id && hasCDeclarations_)
      return true;
    const auto lexerReported = [&](std::size_t at) {
      return draft_[at].origin == Origin::Guessed && draft_[at].range.size() > 0 &&
             TokenSet{Stray, Text, EndOfFile}.contains(draft_[at].kind);
    };
    for (std::size_t at = error + 1; at < error + 20 && !draft_[at].startsLine; ++at)
      if (draft_[at].kind == Text && lexerReported(at)) // the line's quotes pair up wrongly
        return true;
    const auto isAboutMended = [&](std::size_t at) {
      return draft_[at].origin == Origin::Mended && draft_[at].range.size() > 0 &&
             draft_[at].range.begin == patch.error.range.begin;
    };
    const std::size_t changed = patch.splices.front().from;
    if (lexerReported(error) || lexerReported(error - 1) || isAboutMended(error) ||
        (draft_[changed].kind == Identifier && isAboutMended(changed)))
      return true;
    if (!doubtful_ || trusted || draft_.clauseStart(error) > *doubtful_)
      return false;
    for (std::size_t at = *doubtful_; at < error; ++at)
      if (draft_[at].startsLine)
        return false;
    return true;
  }

  void dropOverruledErrors() {
    Diagnostics kept;
    for (const Diagnostic &error : draft_.unit.diagnostics.all()) {
      const auto range = std::ranges::upper_bound(overruled_, error.range.begin, {}, &Range::end);
      if (range == overruled_.end() || error.range.begin < range->begin)
        kept.add(error);
    }
    for (Diagnostic &error : errors_)
      kept.add(std::move(error));
    draft_.unit.diagnostics = std::move(kept);
  }

  static constexpr std::size_t longestChain = 16;
  static constexpr std::size_t mostSkips = 500; // by then it is clear that this is not a program

  Draft draft_;
  Style style_;
  Trace *trace_;
  bool hasCDeclarations_;
  std::size_t searchBudget_;
  std::size_t habitBudget_;
  std::size_t skips_ = 0;
  std::size_t earliest_ = 0;            ///< a repair never undoes the one before it
  std::optional<std::size_t> doubtful_; ///< the word after the last repair, if that was a guess
  std::size_t fewestRemaining_ = SIZE_MAX;
  std::size_t stalled_ = 0; ///< repairs since the parse last got further
  std::vector<Diagnostic> errors_;
  std::vector<Range> overruled_;
  std::unordered_set<Name> reservedWords_; ///< those used as names, each reported once
};

} // namespace

std::vector<Token> repair(std::span<const Token> tokens, Unit &unit, Trace *trace) {
  std::vector<Word> words = withLayout(tokens, unit.source);
  const bool moved = unit.dialect == Dialect::Tiny && moveCDeclarations(words, unit);
  return Repairer(std::move(words), unit, trace, moved).run();
}

} // namespace tiny::recovery
