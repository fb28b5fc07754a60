// The passes of the reader, by file. read.cpp has the order in which they run.
#pragma once

#include "grammar/notation/draft.h"

namespace tiny::grammar::notation {

// yacc.cpp: a yacc file has a fixed syntax, so it needs none of the guesses that follow.
bool looksLikeYacc(const Source &source);
void readYacc(Draft &draft);

// scanner.cpp
Lexemes scan(Draft &draft);

// annotations.cpp: what stands beside the symbols of a rule.
/// Finds the equations that have no braces around them.
void gatherBareEquations(Lexemes &lexemes);
void dropTrailingComments(Draft &draft, Lexemes &lexemes);
/// Drops the `(1)`, `(2)` that number the rules from the right.
void dropMarginNumbers(Draft &draft, Lexemes &lexemes);
/// Reads `E1` as `E` in a grammar with equations.
void dropSubscripts(Draft &draft);

// heads.cpp
void splitIntoRules(Draft &draft, const Lexemes &lexemes);

// layout.cpp: where rules and their alternatives end.
void dropTerminators(Draft &draft);
void readLineBreaks(Draft &draft);
/// Decides about `||`, and about `/` in a grammar without bars.
void readBars(Draft &draft);

// ebnf.cpp
/// Turns marks into operators if the grammar is EBNF.
void markEbnf(Draft &draft, bool compact);

// words.cpp: where symbols begin and end.
void joinHyphenatedNames(Draft &draft);
bool looksCompact(Draft &draft);
void splitWords(Draft &draft, bool compact);

// empty.cpp
void markEmpty(Draft &draft);

// build.cpp
Rules buildRules(Draft &draft);

// checks.cpp
void chooseStart(Draft &draft, Rules &rules);
void checkTerminals(Draft &draft, Rules &rules);

} // namespace tiny::grammar::notation
