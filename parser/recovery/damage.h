#pragma once

#include "ast/unit.h"
#include "lexer/token.h"

namespace tiny::recovery {

/// Finds the clauses of `parsed` that hold a guessed token. `written` is what the lexer saw.
Damage assessDamage(std::span<const Token> written, std::span<const Token> parsed);

} // namespace tiny::recovery
