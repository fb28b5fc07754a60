#include "parser/recovery/skip.h"

#include "parser/recovery/layout.h"
#include "parser/recovery/search.h"
#include "support/diagnostic_kinds.h"

namespace tiny::recovery {

/// The tokens that make the word at `at` fit at the error, if that is a safe place to go on from.
static std::optional<std::vector<TokenKind>> bridgeTo(Draft &draft, std::size_t at) {
  constexpr TokenSet landmarks =
      (first::statement - TokenSet{Identifier}) | follow::statement | TokenSet{Then, Do};
  const Word &word = draft[at];
  if (!landmarks.contains(word.kind) &&
      !(word.startsLine && (word.kind == Identifier || first::block.contains(word.kind))))
    return std::nullopt;
  const std::size_t error = draft.position();
  const auto kinds = draft.recogniser.completion(draft.stateAt(error), word.kind);
  if (!kinds || word.kind == EndOfFile)
    return kinds;
  // A ';' ends the line that went wrong, and what follows it deserves its own message.
  const std::size_t needed = word.kind == Semicolon && draft[at + 1].startsLine ? 1 : shortestTrial;
  const std::size_t enough = draft.remainingAfter(at, needed);
  return draft.tryOut(error, *kinds, at, enough) == enough ? kinds : std::nullopt;
}

Patch skipAhead(Draft &draft, bool thorough) {
  const std::size_t error = draft.position();
  std::size_t resume = error;
  std::optional<std::vector<TokenKind>> bridge;
  while (!(bridge = bridgeTo(draft, resume)))
    ++resume;

  Patch patch(draft);
  Splice splice{error, resume + 1};
  for (const TokenKind kind : *bridge) {
    splice.words.push_back(patch.madeUp(kind, draft.gapBefore(resume)));
    splice.words.back().origin = Origin::Guessed;
  }
  splice.words.push_back(draft[resume]);
  patch.splices.push_back(splice);

  const std::string_view context = draft.recogniser.context(draft.stateAt(error));
  const TokenSet expected = draft.expectedAt(error);
  if (resume > error || bridge->empty())
    return patch.distrust().explain(diag::unexpectedToken, draft[error].range,
                                    describeExpected(expected), context, draft.found(error));
  const TokenKind missing = bridge->front();
  patch.explain(diag::missingToken, draft.gapBefore(error),
                tokenClasses.contains(missing) ? describeExpected(expected) : describe(missing),
                context, draft.found(error));
  if (thorough)
    noteOpener(draft, error, missing, patch.error);
  return patch;
}

} // namespace tiny::recovery
