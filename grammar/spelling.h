// Symbols, productions and sets as a textbook prints them.
#pragma once

#include "grammar/terminal_set.h"

namespace tiny::grammar {

/// The name, in quotes or angle brackets only where it could be mistaken without them.
std::string spell(const Grammar &grammar, Symbol symbol);
/// `a B c`, or `ε`
std::string spell(const Grammar &grammar, std::span<const Symbol> symbols);
/// `{ a, b }`
std::string spellSet(const Grammar &grammar, const TerminalSet &set, bool withEpsilon = false);
/// `A → a B c`
std::string spellProduction(const Grammar &grammar, ProductionId id);

/// A helper as the brackets that it stands for, such as `{ , name }`. Inner brackets are cut short.
std::string spellAsWritten(const Grammar &grammar, Symbol symbol);
/// A production in the user's own terms: `A → a [ b ]`, or `in A: skip [ b ]` for a helper's.
std::string describeProduction(const Grammar &grammar, ProductionId id);

/// A terminal's name between whichever quotes it does not contain.
std::string quoteTerminal(std::string_view name);

} // namespace tiny::grammar
