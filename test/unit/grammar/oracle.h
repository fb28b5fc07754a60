// Random grammars, and slow but plainly right answers to compare the library's with.
#pragma once

#include "grammar/grammar.h"

#include <set>

namespace tiny::grammar::oracle {

/// A few rules over a, b and c, with empty rules, cycles and useless symbols left in.
Rules randomRules(unsigned seed, bool withBrackets = false);
/// The same without useless symbols. Its language is not empty.
Rules randomReducedRules(unsigned seed);

Rules read(const std::string &text);

/// A string of terminals, a letter for each.
using Word = std::string;

/// Every sentence of at most `longest` letters, straight from the rules as they are written.
std::set<Word> language(const Rules &rules, std::size_t longest);
/// Every word over the grammar's terminals of at most `longest` letters.
std::vector<Word> allWords(const Grammar &grammar, std::size_t longest);

} // namespace tiny::grammar::oracle
